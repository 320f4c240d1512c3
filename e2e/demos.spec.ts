import { readFileSync } from 'node:fs';
import { expect, readClipboard, switchLanguage, test } from './fixtures';
import { testInApp, visit } from './running-app';

testInApp('the source shown and copied is the file on disk', async ({ page }) => {
  await visit(page, '/classes');
  const source = page.getByTestId('demo-source');
  for (const name of ['order.ts', 'order-builder.html']) {
    const file = readFileSync(`src/app/features/classes/demo/${name}`, 'utf8');
    await source.getByRole('tab', { name }).click();
    await expect.poll(() => source.getByRole('tabpanel').textContent()).toBe(file);
    await source.getByRole('button', { name: /^Cop/ }).click();
    expect(await readClipboard(page)).toBe(file);
  }
});

testInApp(
  'a note opens its file at its lines, and arrow keys move between files',
  async ({ page }) => {
    await visit(page, '/classes');
    await page.getByRole('button', { name: /lets calls chain/ }).click();
    await expect(page.locator('.marked').first()).toContainText('add(item: MenuItem');
    await expect(page.locator('.marked').first()).toBeInViewport();
    await page.getByRole('tab', { name: 'order.ts' }).press('ArrowLeft');
    await expect(page.getByRole('tab', { selected: true })).toHaveText('chilled.ts');
  },
);

testInApp(
  'a language switch keeps the place in the source, and another file starts at its top',
  async ({ page }) => {
    await visit(page, '/classes');
    const source = page.getByTestId('demo-source');
    const code = source.locator('kata-code-view');
    await source.getByRole('tab', { name: 'order.ts' }).click();
    await expect(code).toHaveAccessibleName(/order\.ts/);
    await code.evaluate((box) => box.scrollTo(0, 60));
    await switchLanguage(page, 'ja');
    await expect(code).toHaveJSProperty('scrollTop', 60);
    await source.getByRole('tab', { name: 'order-builder.html' }).click();
    await expect(code).toHaveJSProperty('scrollTop', 0);
  },
);

testInApp('classes: class names survive minifying', async ({ page }) => {
  await visit(page, '/classes');
  await expect(page.getByTestId('demo').locator('dt code')).toHaveText([
    'Chilled(Platter).prototype',
    'Platter.prototype',
    'MenuItem.prototype',
  ]);
});

test('generics: the filter waits for the IME', async ({ page }) => {
  await page.goto('/ja/generics');
  const demo = page.getByTestId('demo');
  await demo.getByRole('radio', { name: '区' }).check();
  await expect(demo.getByRole('status')).toContainText('23 件');
  await demo.getByRole('textbox').focus();
  const ime = await page.context().newCDPSession(page);
  await ime.send('Input.imeSetComposition', { text: 'しb', selectionStart: 2, selectionEnd: 2 });
  await expect(demo.getByRole('textbox')).toHaveValue('しb');
  await expect(demo.getByRole('status')).toContainText('23 件');
  await ime.send('Input.insertText', { text: 'シブヤ' });
  await expect(demo.getByRole('cell').first()).toHaveText('渋谷区');
});

test('runtime: a signature makes a sealed record, and the count waits for a hidden tab', async ({
  page,
}) => {
  await page.clock.install();
  await page.goto('/runtime');
  await page.getByRole('button', { name: 'Sign for the delivery' }).click();
  await page.getByRole('button', { name: 'Confirm' }).click();
  await expect(page.getByRole('dialog')).toContainText('signature first');
  await page.locator('canvas').dragTo(page.locator('canvas'), { targetPosition: { x: 20, y: 20 } });
  await page.getByRole('button', { name: 'Confirm' }).click();
  await page.getByRole('button', { name: 'Add a discount' }).click();
  await expect(page.getByTestId('demo').getByRole('status')).toContainText('Refused');

  const setVisibility = (value: string) =>
    page.evaluate((value) => {
      Object.defineProperty(document, 'visibilityState', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, value);
  await setVisibility('hidden');
  await page.clock.runFor(100);
  const paused = await page.getByRole('timer').innerText();
  await page.clock.runFor(5000);
  await expect(page.getByRole('timer')).toHaveText(paused);
  await setVisibility('visible');
  await expect(page.getByRole('timer')).not.toHaveText(paused);
});

test('tooling: the compiler loads when asked, and emits for two targets', async ({ page }) => {
  await page.goto('/tooling', { waitUntil: 'networkidle' });
  expect(page.workers()).toEqual([]);
  await page.getByRole('button', { name: 'Load the compiler' }).click();
  await expect(page.getByTestId('emitted')).toContainText(['void 0', 'order.ward?.name'], {
    timeout: 30_000,
  });
});
