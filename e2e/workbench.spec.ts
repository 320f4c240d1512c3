import { readFileSync } from 'node:fs';
import { Page } from '@playwright/test';
import { expectAccessible } from './access';
import { expect, test } from './fixtures';

const file = (name: string, content: string | Buffer) => ({
  name,
  mimeType: 'application/json',
  buffer: Buffer.from(content),
});
const BASE = file('en.json', '{"a":{"hi":"Hi {{name}}","tag":"<img src=x>"},"b":"B","c":"C"}');
const TARGET_TEXT = '{\r\n\t"a.hi": "\\u3084 {{nmae}}",\r\n\t"c": "",\r\n\t"z": "余り"\r\n}\r\n';
const TARGET = file('ja.JSON', TARGET_TEXT);

const field = (page: Page, key: string) =>
  page.getByLabel(`Translation of ${key}`, { exact: true });
const expectCounts = (page: Page, counts: Record<string, number>) =>
  Promise.all(
    Object.entries(counts).map(([name, count]) =>
      expect(page.getByTestId('workbench-summary')).toHaveAttribute(`data-${name}`, String(count)),
    ),
  );

async function exported(page: Page) {
  const download = page.waitForEvent('download');
  await page.getByTestId('workbench-export').click();
  return readFileSync(await (await download).path(), 'utf8');
}

test.beforeEach(async ({ page }) => {
  await page.goto('/i18n/workbench');
  await page.getByTestId('workbench-target').setInputFiles([TARGET, BASE]);
  await expectCounts(page, { missing: 2, extra: 1, empty: 1, placeholder: 1 });
});

test('edits mend the findings, survive a reload, and are all that export changes', async ({
  page,
}) => {
  expect(await exported(page)).toBe(TARGET_TEXT);
  await page.getByRole('radio', { name: 'Missing' }).check();
  await expect(page.getByRole('rowheader')).toHaveText([/a\.tag/, /b/]);
  await field(page, 'b').pressSequentially('乙です');
  await page.getByRole('radio', { name: 'Extra' }).check();
  await page.getByRole('button', { name: 'Remove from translation' }).click();
  await page.reload();
  await expectCounts(page, { missing: 1, extra: 0 });
  expect(await exported(page)).toBe(TARGET_TEXT.replace('"z": "余り"', '"b": "乙です"'));

  await page.getByRole('button', { name: 'Discard all edits' }).click();
  await expectCounts(page, { missing: 2 });
  await page.getByRole('button', { name: 'Bring the edits back' }).click();
  await expect(field(page, 'b')).toHaveValue('乙です');
});

test('an IME composition is not an edit until it ends', async ({ page }) => {
  await field(page, 'b').focus();
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Input.imeSetComposition', { text: 'おつ', selectionStart: 2, selectionEnd: 2 });
  await expect(field(page, 'b')).toHaveValue('おつ');
  await expectCounts(page, { missing: 2 });
  await cdp.send('Input.insertText', { text: '乙' });
  await expectCounts(page, { missing: 1 });
  await expect(field(page, 'b')).toHaveValue('乙');
});

test('a preview fills parameters, shows markup as text and leaves the app’s language', async ({
  page,
}) => {
  await page.getByLabel('name', { exact: true }).fill('<b>Hana</b>');
  const preview = page.getByTestId('workbench-preview').locator('dd');
  await expect(preview).toHaveText(['Hi <b>Hana</b>', 'や {{nmae}}']);
  await field(page, 'a.hi').fill('や {{name}}');
  await expect(preview.last()).toHaveText('や <b>Hana</b>');
  await expect(page.getByRole('cell', { name: '<img src=x>' })).toBeVisible();
  await expect(page.locator('main img, main b')).toHaveCount(0);
  await expect(page.locator('html')).toHaveAttribute('lang', 'en');
  await expectAccessible(page);
});

test('a guessed encoding is shown and can be changed, and export mends the file', async ({
  page,
}) => {
  const bytes = Buffer.from('{\n  // note\n  "b": "\x82\xa8\x82\xc2",\n}', 'latin1');
  await page.getByTestId('workbench-target').setInputFiles(file('ja.json', bytes));
  await expect(field(page, 'b')).toHaveValue('おつ');
  await expect(page.getByTestId('workbench-detected')).toContainText(/Shift_JIS.*comments.*commas/);
  expect(await exported(page)).toBe('{\n  "b": "おつ"\n}');
  await page.getByLabel('Encoding').selectOption('Windows-1252');
  await expect(field(page, 'b')).toHaveValue('‚¨‚Â');
  await page.reload();
  await expect(page.getByLabel('Encoding')).toHaveValue('Windows-1252');
});

test('Kata’s own pair is clean, and a long table draws few rows and can be tabbed through', async ({
  page,
}) => {
  await page.getByRole('button', { name: 'Try Kata’s own files' }).click();
  await expectCounts(page, { missing: 0, extra: 0, empty: 0, placeholder: 0 });
  expect(await exported(page)).toBe(readFileSync('src/assets/i18n/ja.json', 'utf8'));

  await page.getByRole('table').getByRole('textbox').first().focus();
  for (let row = 3; row <= 30; row++) {
    await expect(page.locator(`[aria-rowindex="${row}"]`)).toBeAttached();
    await page.keyboard.press('Tab');
  }
  await expect(page.locator('[aria-rowindex="30"] textarea')).toBeFocused();
  expect(await page.getByRole('row').count()).toBeLessThan(20);
  await page.getByLabel('Search keys and texts').fill('ＷＯＲＫＢＥＮＣＨ.TITLE');
  await expect(page.getByRole('rowheader')).toHaveText(['workbench.title']);
});
