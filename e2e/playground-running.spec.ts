import { Page } from '@playwright/test';
import { checked, linkTo, setCode } from './editor';
import { expect, test } from './fixtures';

async function run(page: Page, code: string, state = 'done') {
  await setCode(page, code);
  await page.getByTestId('run').click();
  await expect(page.getByTestId('console')).toHaveAttribute('data-state', state);
  return page.getByTestId('console').locator('pre');
}

test.beforeEach(async ({ page }) => {
  await page.goto(linkTo(''));
  await checked(page);
});

test('modules, top-level await, timers and rejections work, and values print as text', async ({
  page,
}) => {
  await expect(
    await run(
      page,
      `// @filename: main.ts
import { yen } from './price';
console.log(yen, (await import('./late')).default, typeof import.meta);
setTimeout(() => { console.log('later'); Promise.reject(new RangeError('sold out')); }, 150);
// @filename: price.ts
export const yen = await Promise.resolve(900);
// @filename: late.ts
export default await Promise.resolve('late');`,
    ),
  ).toHaveText(['900 late object', 'later', 'Uncaught RangeError: sold out']);

  await expect(
    await run(
      page,
      `class Dish { name = '<b>Soba</b>'; self = this }
console.log(new Dish());
console.log(new Map([[1n, new Set([Symbol('s')])]]));
throw null;`,
    ),
  ).toHaveText([
    "<ref *1> Dish { name: '<b>Soba</b>', self: [Circular *1] }",
    'Map(1) { 1n => Set(1) { Symbol(s) } }',
    'Uncaught null',
  ]);

  await expect(await run(page, 'const = ;')).toContainText('SyntaxError');
});

test('endless programs are stopped, with their output kept', async ({ page }) => {
  await expect(await run(page, "console.log('before'); while (true) {}", 'stopped')).toHaveText(
    'before',
  );
  await run(page, 'for (;;) await new Promise((wake) => setTimeout(wake, 10));', 'stopped');
  await expect(await run(page, 'for (let n = 0; ; n++) console.log(n);', 'stopped')).toHaveCount(
    2000,
  );
  await expect(page.getByTestId('console')).toContainText('printed too much');
  await expect(await run(page, 'console.log(1)')).toHaveText('1');
  await expect.poll(() => page.workers().length).toBe(1);
});

test('a long timer is waited for, unless Stop is pressed', async ({ page }) => {
  const code = "setTimeout(() => console.log('ready'), 3500); setTimeout(() => {}, 25000);";
  await expect(await run(page, code, 'running')).toHaveText('ready');
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(page.getByTestId('console')).toHaveAttribute('data-state', 'stopped');
});

test('a program reaches neither the page, nor storage, nor the app’s own server', async ({
  page,
  baseURL,
}) => {
  await run(page, "document.title = 'x';");
  await expect(page.getByTestId('console')).toContainText('“document” is part of the DOM');

  const url = JSON.stringify(`${baseURL ?? ''}/assets/icon.svg`);
  const attempts = [
    "indexedDB.open('x')",
    `{ const request = new XMLHttpRequest(); request.open('GET', ${url}, false); request.send(); }`,
    `await Object.getPrototypeOf(Object.getPrototypeOf(self)).fetch.call(self, ${url})`,
    `await fetch(${url})`,
  ];
  const code = attempts.map(
    (attempt) => `try { ${attempt}; console.log('reached') } catch (e) { console.log(e.name) }`,
  );
  await expect(await run(page, code.join('\n'))).toHaveText([
    'SecurityError',
    'NetworkError',
    'TypeError',
    'TypeError',
  ]);
  await expect(page.getByTestId('console')).toContainText('cannot reach the network');
});
