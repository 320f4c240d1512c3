import en from '../../../assets/i18n/en.json';
import ja from '../../../assets/i18n/ja.json';
import { CHAPTER_NAMES, LESSON_KEYWORDS } from '../../../content/search-keywords';
import { CHAPTERS } from '../chapters';
import { LESSONS } from '../lessons';
import { indexLesson, search } from './search-index';

describe('search keywords', () => {
  it('are kept for every lesson and no other, with every chapter’s titles', () => {
    expect(Object.keys(LESSON_KEYWORDS).sort()).toEqual(LESSONS.map(({ path }) => path).sort());
    for (const chapter of CHAPTERS) {
      const names: readonly string[] = CHAPTER_NAMES[chapter];
      expect(names.slice(0, 2)).toEqual([en[chapter].title, ja[chapter].title]);
    }
  });

  it('lead to the lesson on their subject', () => {
    const entries = LESSONS.map((lesson) => indexLesson(lesson, 'en'));
    for (const [query, path] of Object.entries({
      ジェネリクス: 'generics/functions',
      交差型: 'unions/intersections',
      キャスト: 'basics/satisfies',
      型変数: 'generics/functions',
      barrel: 'tooling/modules',
      'Tagged Union': 'unions/discriminated',
    }))
      expect(search(entries, query)[0]?.lesson.path).withContext(query).toBe(path);
  });
});
