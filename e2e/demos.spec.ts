import { readFileSync } from 'node:fs';
import { expect, readClipboard, switchLanguage, test } from './fixtures';

test('the source shown and copied is the file on disk', async ({ page }) => {
  await page.goto('/classes');
  const source = page.getByTestId('demo-source');
  for (const name of ['order.ts', 'order-builder.html']) {
    const file = readFileSync(`src/app/features/classes/demo/${name}`, 'utf8');
    await source.getByRole('tab', { name }).click();
    await expect.poll(() => source.getByRole('tabpanel').textContent()).toBe(file);
    await source.getByRole('button', { name: /^Cop/ }).click();
    expect(await readClipboard(page)).toBe(file);
  }
});

test('a note opens its file at its lines, and arrow keys move between files', async ({ page }) => {
  await page.goto('/classes');
  await page.getByRole('button', { name: /lets calls chain/ }).click();
  await expect(page.locator('.marked').first()).toContainText('add(item: MenuItem');
  await expect(page.locator('.marked').first()).toBeInViewport();
  await page.getByRole('tab', { name: 'order.ts' }).press('ArrowLeft');
  await expect(page.getByRole('tab', { selected: true })).toHaveText('chilled.ts');
});

test('a language switch keeps the place in the source, and another file starts at its top', async ({
  page,
}) => {
  await page.goto('/classes');
  const source = page.getByTestId('demo-source');
  const code = source.locator('kata-code-view');
  await source.getByRole('tab', { name: 'order.ts' }).click();
  await expect(code).toHaveAccessibleName(/order\.ts/);
  await code.evaluate((box) => box.scrollTo(0, 60));
  await switchLanguage(page, 'ja');
  await expect(code).toHaveJSProperty('scrollTop', 60);
  await source.getByRole('tab', { name: 'order-builder.html' }).click();
  await expect(code).toHaveJSProperty('scrollTop', 0);
});

test('classes: the setter refuses bad counts, and class names survive minifying', async ({
  page,
}) => {
  await page.goto('/classes');
  const demo = page.getByTestId('demo');
  const servings = demo.getByLabel('Servings').first();
  await expect(demo.locator('dt code')).toHaveText([
    'Chilled(Platter).prototype',
    'Platter.prototype',
    'MenuItem.prototype',
  ]);
  await servings.fill('２０');
  await expect(demo.locator('output')).toHaveText('¥40,960');
  await servings.fill('4');
  await expect(demo).toContainText('Enter a whole number from 5 to 200.');
  await switchLanguage(page, 'ja');
  await expect(demo).toContainText('5〜200 の整数');
  await expect(demo.locator('output')).toHaveText('￥40,960');

  for (const name of ['幕の内弁当を削除', '寿司盛り合わせを削除', '緑茶を削除']) {
    await demo.getByRole('button', { name }).click();
  }
  await expect(demo).toContainText('注文は空です');
});

test('interfaces: providers swap, and misfits are explained', async ({ page }) => {
  await page.goto('/interfaces');
  const demo = page.getByTestId('demo');
  await expect(demo.getByRole('status')).toContainText('¥880');
  await demo.getByTestId('ward-select').selectOption('ota');
  await expect(demo.getByRole('status')).toContainText('as far as Ota');
  await demo.getByRole('radio', { name: 'Chilled van' }).check();
  await expect(demo.getByRole('status')).toContainText('¥3,600');
  await demo.getByRole('radio', { name: 'Flyer' }).check();
  await expect(demo.locator('tbody tr')).toContainText(['Lacks it', 'Left out', 'wrong type']);
});

test('generics: one table sorts, pages and filters, and waits for the IME', async ({ page }) => {
  await page.goto('/generics?lang=ja');
  const demo = page.getByTestId('demo');
  const firstCell = demo.getByRole('cell').first();
  await demo.getByRole('radio', { name: '区' }).check();
  await expect(demo.getByRole('status')).toContainText('23 件');
  await demo.getByRole('button', { name: '次へ' }).click();
  await expect(demo.getByRole('status')).toContainText('2 / 4');
  await demo.getByRole('button', { name: '距離' }).click();
  await expect(firstCell).toHaveText('千代田区');

  await demo.getByRole('textbox').focus();
  const ime = await page.context().newCDPSession(page);
  await ime.send('Input.imeSetComposition', { text: 'しb', selectionStart: 2, selectionEnd: 2 });
  await expect(demo.getByRole('textbox')).toHaveValue('しb');
  await expect(demo.getByRole('status')).toContainText('23 件');
  await ime.send('Input.insertText', { text: 'シブヤ' });
  await expect(firstCell).toHaveText('渋谷区');
  await demo.getByRole('textbox').fill('<b>横浜');
  await expect(demo).toContainText('「<b>横浜」に一致するデータはありません');
});

test('enums: only legal moves are offered, and flags filter the menu', async ({ page }) => {
  await page.goto('/enums');
  const demo = page.getByTestId('demo');
  await demo.getByRole('button', { name: 'Start cooking' }).click();
  await demo.getByRole('button', { name: 'Send it out' }).click();
  await expect(demo.getByRole('button')).toHaveText(['Hand it over', 'Bring it back']);
  await demo.getByRole('checkbox', { name: 'Wheat', exact: true }).check();
  await expect(demo).toContainText('1 dish you can order');
  await demo.getByRole('checkbox', { name: 'Milk' }).check();
  await expect(demo).toContainText('Milk | Wheat = 0b00110 = 6');
  await expect(demo).toContainText('Every dish today');
  await demo.getByText('Allergen at run time').click();
  await expect(demo.getByRole('group', { name: 'Allergen at run time' }).last()).toContainText(
    '"4": "Wheat"',
  );
});

test('basics: text becomes an order, or a precise complaint', async ({ page }) => {
  await page.goto('/basics');
  const result = page.getByTestId('demo').getByRole('status');
  await expect(result).toContainText('¥33,600');
  await page.getByRole('button', { name: 'A wrong type' }).click();
  await expect(result).toContainText(
    'guests must be a whole number from 1 to 500. Found the string "12".',
  );
  await page.getByRole('button', { name: 'Broken JSON' }).click();
  await expect(result).toContainText('Line 4, column 3: a comma is missing');
});

test('functions: reordering steps changes the total and keeps focus', async ({ page }) => {
  await page.goto('/functions');
  await expect(page.locator('output')).toHaveText('¥11,070');
  await page.getByRole('button', { name: 'Move 10% off down' }).press('Enter');
  await expect(page.getByTestId('demo').getByRole('listitem').first()).toContainText('coupon');
  await page.keyboard.press('Enter');
  await expect(page.locator('output')).toHaveText('¥10,206');
});

test('unions: the fields and the type follow the method', async ({ page }) => {
  await page.goto('/unions');
  const demo = page.getByTestId('demo');
  await demo.getByRole('radio', { name: 'Voucher' }).check();
  await expect(demo).toContainText('interface Voucher');
  await demo.getByRole('button', { name: /^Pay/ }).click();
  await expect(demo).toContainText('Enter six digits.');
  await demo.getByRole('textbox').fill('１２３４５６');
  await demo.getByRole('button', { name: /^Pay/ }).click();
  await expect(demo).toContainText('Voucher & { paidAt: Date }');
});

test('type-level: an edit is a patch, and saving it is an event', async ({ page }) => {
  await page.goto('/type-level');
  const demo = page.getByTestId('demo');
  await demo.getByLabel('Price').fill('950');
  await expect(demo).toContainText('{ "price": 950 }');
  await demo.getByRole('button', { name: 'Save' }).click();
  await expect(demo.getByRole('log')).toHaveText('priceChanged 900 → 950');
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
