import { createHash } from 'node:crypto';
import { expect, test } from '@playwright/test';
import { marked } from 'marked';
import { CHAPTERS } from '../../src/app/course/chapters';
import { EXPLAINED_ERRORS } from '../../src/app/course/error-pages';
import { LESSONS } from '../../src/app/course/lessons';
import { WORKSHOP_PAGES } from '../../src/app/course/workshop-pages';
import { read } from './node-compiler';

const DRAWN =
  'space paragraph heading list list_item table text escape codespan strong em link'.split(' ');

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
    ...EXPLAINED_ERRORS.map(({ id }) => `errors/${id}`),
    ...WORKSHOP_PAGES.map(({ path }) => path.slice(1)),
  ].includes(link.slice(1));
}

/** The app's templates can draw all of a text's Markdown. */
export function expectToBeDrawn(text: string) {
  const markdown = text.replace(/^<!--.*-->/, '');
  const kinds = new Set<string>();
  void marked.walkTokens(marked.lexer(markdown), ({ type }) => void kinds.add(type));
  const html = marked.parse(markdown, { async: false });
  expect({
    withNoTemplate: [...kinds].filter((kind) => !DRAWN.includes(kind)),
    untestedCode: html.match(/<pre>.*/g),
    unrendered: html.replace(/<code>.*?<\/code>/g, '').match(/(\*\*|`|<h1).*/g),
  }).toEqual({ withNoTemplate: [], untestedCode: null, unrendered: null });
}

/** Declares the test that holds a folder's en.md and ja.md together. */
export function testBothTexts(path: string) {
  const file = (name: string) => read(`src/content/${path}/${name}`);

  test(`${path}: links lead somewhere, and the Japanese has kept up with the English`, () => {
    expect.soft(linksIn(file('ja.md'))).toEqual(linksIn(file('en.md')));
    expect.soft(linksIn(file('en.md')).filter((link) => !exists(link))).toEqual([]);

    const hash = createHash('sha256').update(file('en.md')).digest('hex').slice(0, 8);
    expect(
      file('ja.md').split('\n')[0],
      'Bring ja.md up to date, then give it this first line',
    ).toBe(`<!-- en.md ${hash} -->`);
  });
}
