import { readFileSync } from 'node:fs';
import { linkTo } from '../e2e/editor';
import { expect, Site, test } from './fixtures';

const id = (name: string) => `[data-testid=${name}]`;

async function run(site: Site, code: string, state = 'done') {
  await site.open(linkTo(code));
  await site.waitFor(`${id('diagnostics')}[data-state=ready]`);
  await site.click(id('run'));
  await site.waitFor(`${id('console')}[data-state=${state}]`);
  return site.texts(`${id('console')} :is(pre, button, [role=status])`);
}

test('the language toggles, and a narrow heading wraps between phrases', async ({ site }) => {
  await site.open('/?lang=en');
  await site.click(id('lang-toggle'));
  await expect.poll(() => site.texts('html[lang=ja] h1')).toEqual(['動くコードで学ぶ TypeScript']);
  const linesPerPhrase = await site.driver.evaluate(() => {
    document.querySelector('h1')?.style.setProperty('width', '7.5em');
    return [...document.querySelectorAll('h1 span')].map((span) => span.getClientRects().length);
  });
  expect(linesPerPhrase).toEqual([1, 1, 1]);
});

test('a demo responds', async ({ site }) => {
  await site.open('/classes');
  const total = `${id('demo')} output`;
  await site.waitFor(total);
  const before = await site.texts(total);
  await site.click(`${id('demo')} button[aria-label^=Remove]`);
  await expect.poll(() => site.texts(total)).not.toEqual(before);
});

test('an animation calls back at its start and its end', async ({ site }) => {
  await site.open('/animations');
  await expect.poll(() => site.texts(id('anim-event'))).toHaveLength(10);
  await site.click(id('anim-states-play'));
  await expect
    .poll(async () =>
      (await site.texts(id('anim-event'))).filter((text) => text.includes('closed → open')),
    )
    .toEqual([expect.stringContaining('start'), expect.stringContaining('done')]);
});

test('errors are underlined in a lesson and in the editor', async ({ site }) => {
  for (const [path, mark] of [
    ['/classes/accessors', '.underlined'],
    [linkTo('const a: string = 1;'), '.cm-lintRange-error'],
  ] as const) {
    await site.open(path);
    expect(await site.style(mark, 'text-decoration-line')).toBe('underline');
    expect(await site.style(mark, 'text-decoration-style')).toBe('wavy');
  }
});

test('a run that throws names each error and its line', async ({ site }) => {
  const code = `const order: any = {};
setTimeout(() => {
  order.dish.yen;
});
setTimeout(async () => { JSON.parse('{'); }, 50);
throw new Error('late', { cause: new Error('rain') });`;
  expect(await run(site, code)).toEqual([
    'Uncaught Error: late\n  cause: Error: rain',
    'Line 6',
    expect.stringMatching(/^Uncaught TypeError: .*(yen|dish)/),
    'Line 3',
    expect.stringMatching(/^Uncaught SyntaxError: /),
    'Line 5',
    'Failed with an uncaught error.',
  ]);
});

test('a script that does not parse is a syntax error', async ({ site }) => {
  expect(await run(site, 'const a = 1;\nconst a = 2;')).toEqual([
    "Uncaught SyntaxError: Cannot redeclare block-scoped variable 'a'.",
    'Line 2',
    'Failed with an uncaught error.',
  ]);
});

test('an endless loop is stopped', async ({ site }) => {
  expect(await run(site, "console.log('before'); while (true) {}", 'stopped')).toEqual([
    'before',
    expect.stringContaining('endless loop'),
  ]);
});

test('an exercise is passed', async ({ site }) => {
  await site.open('/classes/accessors');
  await site.setCode(readFileSync('src/content/classes/accessors/solution.ts', 'utf8'));
  await site.click(id('exercise-check'));
  await site.waitFor(`${id('exercise')}[data-state=passed]`);
});

test('a click outside a dialog closes it', async ({ site }) => {
  await site.open('/');
  await site.driver.evaluate(() =>
    document.body.dispatchEvent(
      new KeyboardEvent('keydown', { key: 'k', ctrlKey: true, bubbles: true }),
    ),
  );
  await site.waitFor('dialog[open]');
  await site.driver.clickAt(3, 3);
  await expect.poll(() => site.texts('dialog[open]')).toEqual([]);
});
