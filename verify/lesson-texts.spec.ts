import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { basename, dirname, sep } from 'node:path';
import { expect, test } from '@playwright/test';
import { marked } from 'marked';
import { LANGUAGES } from '../src/app/core/i18n/language';
import { CHAPTERS } from '../src/app/course/chapters';
import { parseExamples } from '../src/app/course/content/examples';
import { figureIn } from '../src/app/course/content/figures';
import { parseLessonText } from '../src/app/course/content/lesson-text';
import { isPractice, LESSONS } from '../src/app/course/lessons';
import { read } from './support/node-compiler';

const DRAWN =
  'space paragraph heading list list_item table text escape codespan strong em link'.split(' ');

const SVG_TAGS = 'svg title g rect circle ellipse line path polyline polygon text tspan'.split(' ');

const linksIn = (markdown: string) =>
  [...markdown.matchAll(/\]\(([^)]+)\)/g)].map(([, link = '']) => link).sort();

function exists(link: string) {
  const [, chapter, note] = /^\/([\w-]+)\?note=(\w+)$/.exec(link) ?? [];
  if (chapter && note)
    return read(`src/app/features/${chapter}/${chapter}.routes.ts`).includes(
      `'${chapter}.notes.${note}'`,
    );
  return [
    ...CHAPTERS,
    ...LESSONS.map(({ path }) => path),
    'playground',
    'myths',
    'animations/studio',
    'i18n/workbench',
  ].includes(link.slice(1));
}

test('every lesson folder is listed', () => {
  const folders = readdirSync('src/content', { recursive: true, encoding: 'utf8' })
    .filter((path) => basename(path) === 'en.md')
    .map((path) => dirname(path).replaceAll(sep, '/'));
  expect(folders.sort()).toEqual(LESSONS.map(({ path }) => path).sort());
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
      const markdown = file(name).replace(/^<!--.*-->/, '');
      const kinds = new Set<string>();
      void marked.walkTokens(marked.lexer(markdown), ({ type }) => void kinds.add(type));
      expect(
        [...kinds].filter((kind) => !DRAWN.includes(kind)),
        'Markdown that no template draws',
      ).toEqual([]);
      const html = marked.parse(markdown, { async: false });
      expect(html, 'code that no test has seen').not.toContain('<pre>');
      expect(html.replace(/<code>.*?<\/code>/g, ''), 'Markdown that did not render').not.toMatch(
        /\*\*|`|<h1/,
      );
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

  test(`${path}: figures are plain, themed SVG in both languages`, () => {
    const { blocks } = parseLessonText(file('en.md'));
    for (const { name, caption } of blocks.filter((block) => block.kind === 'figure')) {
      expect(caption, name).not.toBe('');
      for (const language of LANGUAGES) {
        const svg = figureIn(file('figures.xml'), name, language);
        expect(svg, `${name} has a text alternative`).toMatch(/<title[^>]*>[^<]{20,}<\/title>/);
        expect(svg.match(/(?<=<)\w+/g)?.filter((tag) => !SVG_TAGS.includes(tag))).toEqual([]);
        expect(svg, 'colour comes from classes').not.toMatch(/\s(fill|stroke|style|href|on\w+)=/);
      }
    }
  });

  test(`${path}: links lead somewhere`, () => {
    expect(linksIn(file('ja.md'))).toEqual(linksIn(file('en.md')));
    expect(linksIn(file('en.md')).filter((link) => !exists(link))).toEqual([]);
  });

  test(`${path}: the Japanese has been revisited since the English changed`, () => {
    const hash = createHash('sha256').update(file('en.md')).digest('hex').slice(0, 8);
    expect(
      file('ja.md').split('\n')[0],
      'Bring ja.md up to date, then give it this first line',
    ).toBe(`<!-- en.md ${hash} -->`);
  });
}
