import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { basename, dirname, sep } from 'node:path';
import { expect, test } from '@playwright/test';
import { marked } from 'marked';
import { CHAPTERS } from '../src/app/course/chapters';
import { parseExamples } from '../src/app/course/content/examples';
import { parseLessonText } from '../src/app/course/content/lesson-text';
import { LESSONS } from '../src/app/course/lessons';
import { read } from './support/node-compiler';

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
  return [...CHAPTERS, ...LESSONS.map(({ path }) => path), 'playground', 'myths'].includes(
    link.slice(1),
  );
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
    expect(
      examples.some(({ errors }) => errors.length > 0),
      'an example that is refused',
    ).toBe(true);
    expect(
      examples.some(({ errors }) => errors.length === 0),
      'an example that works',
    ).toBe(true);

    for (const name of ['en.md', 'ja.md']) {
      const { blocks, task, hint } = parseLessonText(file(name));
      expect(
        blocks.flatMap(({ example }) => example ?? []),
        name,
      ).toEqual(examples.map((example) => example.name));
      expect([task, hint]).not.toContain('');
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
    const prose = parseLessonText(file('en.md')).blocks.flatMap((block) =>
      'markdown' in block ? block.markdown.split(/\s+/) : [],
    );
    expect(prose.length, 'words').toBeGreaterThanOrEqual(140);
    expect(prose.length, 'words').toBeLessThanOrEqual(320);

    const code = [
      ...examples.map((example) => example.code),
      file('starter.ts'),
      file('solution.ts'),
    ].join('\n');
    expect(code, 'a comment, which would be in one language only').not.toMatch(
      /(^|\s)\/[/*](?! *(@|\^\?|\/ <|\* @))/m,
    );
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
