import { readdirSync } from 'node:fs';
import { basename, dirname, sep } from 'node:path';
import { expect, test } from '@playwright/test';
import { LANGUAGES } from '../src/app/core/i18n/language';
import { parseExamples } from '../src/app/course/content/examples';
import { figureIn } from '../src/app/course/content/figures';
import { parseLessonText } from '../src/app/course/content/lesson-text';
import { EXPLAINED_ERRORS } from '../src/app/course/error-pages';
import { isPractice, LESSONS } from '../src/app/course/lessons';
import { read } from './support/node-compiler';
import { expectToBeDrawn, testBothTexts } from './support/texts';

const SVG_TAGS = 'svg title g rect circle ellipse line path polyline polygon text tspan'.split(' ');

function expectPlainSvg(svg: string) {
  expect(svg, 'a text alternative').toMatch(/<title[^>]*>[^<]{20,}<\/title>/);
  expect(svg.match(/(?<=<)\w+/g)?.filter((tag) => !SVG_TAGS.includes(tag))).toEqual([]);
  expect(svg, 'colour comes from classes').not.toMatch(/\s(fill|stroke|style|href|on\w+)=/);
}

test('every folder is listed, as a lesson or as an error', () => {
  const folders = readdirSync('src/content', { recursive: true, encoding: 'utf8' })
    .filter((path) => basename(path) === 'en.md')
    .map((path) => dirname(path).replaceAll(sep, '/'));
  expect(folders.sort()).toEqual(
    [
      ...LESSONS.map(({ path }) => path),
      ...EXPLAINED_ERRORS.map(({ id }) => `errors/${id}`),
    ].sort(),
  );
});

for (const { path } of LESSONS) {
  const file = (name: string) => read(`src/content/${path}/${name}`);

  test(`${path}: both texts show every example, and read cleanly`, () => {
    const examples = parseExamples(file('examples.ts'));
    if (!isPractice(path)) {
      const verdicts = new Set(examples.map(({ errors }) => errors.length > 0));
      expect(verdicts.size, 'an example that works, and one that is refused').toBe(2);
    }
    expect(file('keywords.txt').trim(), 'other names to search by').not.toBe('');

    const outlines = ['en.md', 'ja.md'].map((name) => {
      const { blocks, hints } = parseLessonText(file(name));
      return [hints.length, ...blocks.flatMap((block) => ('name' in block ? block.name : []))];
    });
    expect(outlines[1], 'the same hints, examples and figures in both').toEqual(outlines[0]);

    for (const name of ['en.md', 'ja.md']) {
      const { blocks, task, hints, why } = parseLessonText(file(name));
      expect(
        blocks.flatMap((block) => (block.kind === 'example' ? block.name : [])),
        name,
      ).toEqual(examples.map((example) => example.name));
      expect(hints.length, 'hints, in steps').toBeGreaterThan(1);
      expect([task, why, ...hints]).not.toContain('');
      expectToBeDrawn(file(name));
    }

    const code = [
      ...examples.map((example) => example.code),
      file('starter.ts'),
      file('solution.ts'),
    ].join('\n');
    // JSDoc with nothing but tags is code.
    expect(
      code.replace(/\/\*\*(\s|\*(?!\/)|@.*?(?=\*\/|$))+\*\//gm, ''),
      'a comment, which would be in one language only',
    ).not.toMatch(/(^|\s)\/[/*](?! *(@|\^\?|\/ <|\* @))/m);
  });

  if (file('en.md').includes('::figure')) {
    test(`${path}: each figure is plain, themed SVG in both languages`, () => {
      const figures = parseLessonText(file('en.md')).blocks.filter(
        (block) => block.kind === 'figure',
      );
      expect(figures).not.toEqual([]);
      for (const { name, caption } of figures) {
        expect(caption, name).not.toBe('');
        for (const language of LANGUAGES)
          expectPlainSvg(figureIn(file('figures.xml'), name, language));
      }
    });
  }

  testBothTexts(path);
}
