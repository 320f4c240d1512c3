import { Page } from '@playwright/test';
import { checked, linkTo, setCode } from './editor';
import { expect, test } from './fixtures';
import { testInApp, visit } from './running-app';

async function run(page: Page, code: string, state = 'done') {
  await setCode(page, code);
  await page.getByTestId('run').click();
  await expect(page.getByTestId('console')).toHaveAttribute('data-state', state);
  return page.getByTestId('console').locator('pre');
}

test.beforeEach(async ({ page }) => {
  await visit(page, linkTo(''));
  await checked(page);
});

testInApp(
  'modules, top-level await, timers and rejections work, and values print as text',
  async ({ page }) => {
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
  },
);

testInApp('endless programs are stopped, with their output kept', async ({ page }) => {
  await expect(await run(page, "console.log('before'); while (true) {}", 'stopped')).toHaveText(
    'before',
  );
  await run(
    page,
    'setInterval(() => { for (const end = Date.now() + 50; Date.now() < end; ); });',
    'stopped',
  );
  await expect(await run(page, 'for (let n = 0; ; n++) console.log(n);', 'stopped')).toHaveCount(
    2000,
  );
  await expect(page.getByTestId('console')).toContainText('printed too much');
  await expect(await run(page, 'console.log(1)')).toHaveText('1');
  await expect.poll(() => page.workers().length).toBe(1);
});

test('a program that mostly waits runs on, until the limit for waiting', async ({ page }) => {
  const loop =
    'for (let i = 1; i <= 12; i++) { await new Promise((r) => setTimeout(r, 200)); console.log(i); }';
  await expect(await run(page, loop)).toHaveCount(12);

  await page.clock.install();
  await expect(
    await run(page, "console.log('on'); await new Promise(() => {});", 'running'),
  ).toHaveText('on');
  // In steps, so that heartbeats arrive in between.
  await expect(async () => {
    await page.clock.runFor(500);
    expect(await page.getByTestId('console').textContent()).toContain(
      'still waiting after 30 seconds',
    );
  }).toPass({ intervals: [100], timeout: 40_000 });
});

testInApp(
  'the console clears and draws tables, and an error leads to its line',
  async ({ page }) => {
    const code =
      "console.log('old'); console.clear();\nconsole.table([{ a: 1 }]);\n  throw 'late';";
    await expect(await run(page, code)).toHaveText(["Uncaught 'late'"]);
    const output = page.getByTestId('console');
    await expect(output.locator('th, td')).toHaveText(['(index)', 'a', '0', '1']);
    await expect(output.getByRole('status')).toHaveText('Failed with an uncaught error.');
    await output.getByRole('button', { name: 'Line 3' }).click();
    await expect.poll(() => page.evaluate(() => getSelection()?.toString())).toBe("throw 'late';");
  },
);

testInApp('a long timer is waited for, unless Stop is pressed', async ({ page }) => {
  const code = "setTimeout(() => console.log('ready'), 3500); setTimeout(() => {}, 25000);";
  await expect(await run(page, code, 'running')).toHaveText('ready');
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(page.getByTestId('console')).toHaveAttribute('data-state', 'stopped');
});

testInApp(
  'a program with no page reaches neither storage nor the app’s own server',
  async ({ page, baseURL }) => {
    const url = JSON.stringify(`${baseURL ?? ''}/assets/icon.svg`);
    const attempts = [
      "indexedDB.open('x')",
      `{ const request = new XMLHttpRequest(); request.open('GET', ${url}, false); request.send(); }`,
      `await Object.getPrototypeOf(Object.getPrototypeOf(self)).fetch.call(self, ${url})`,
    ];
    const code = attempts.map(
      (attempt) => `try { ${attempt}; console.log('reached') } catch (e) { console.log(e.name) }`,
    );
    await expect(
      await run(page, [...code, `console.log((await fetch(${url})).status)`].join('\n')),
    ).toHaveText(['SecurityError', 'NetworkError', 'TypeError', '404']);
    await expect(page.getByTestId('console')).toContainText('cannot reach the network');
  },
);
