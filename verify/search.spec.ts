import { expect, test } from '@playwright/test';
import { CHAPTERS } from '../src/app/course/chapters';
import { LESSONS } from '../src/app/course/lessons';
import { indexLesson, search } from '../src/app/course/search/search-index';
import { CHAPTER_NAMES } from '../src/content/chapter-names';
import { read } from './support/node-compiler';

test('search knows every chapter’s titles', () => {
  const titlesIn = (language: string) =>
    JSON.parse(read(`src/assets/i18n/${language}.json`)) as Record<string, { title: string }>;
  const [en, ja] = [titlesIn('en'), titlesIn('ja')];
  for (const chapter of CHAPTERS)
    expect(CHAPTER_NAMES[chapter].slice(0, 2)).toEqual([en[chapter]?.title, ja[chapter]?.title]);
});

test('a feature’s other names lead to the lesson on it', () => {
  const entries = LESSONS.map((lesson) => {
    const file = (name: string) => read(`src/content/${lesson.path}/${name}`);
    return indexLesson(lesson, 'ja', file('ja.md'), file('examples.ts'), file('keywords.txt'));
  });
  for (const [query, path] of Object.entries({
    ジェネリクス: 'generics/functions',
    交差型: 'unions/intersections',
    キャスト: 'basics/satisfies',
    型変数: 'generics/functions',
    barrel: 'tooling/modules',
    'Tagged Union': 'unions/discriminated',
  }))
    expect.soft(search(entries, query)[0]?.lesson.path, query).toBe(path);
});
