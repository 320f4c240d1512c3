import { checked, editorIn, linkTo, setCode } from './editor';
import { expect, switchLanguage } from './fixtures';
import { testInApp, visit } from './running-app';

const CHAIN = `type Order = { delivery: { fee: number } };
const form = { delivery: { fee: '600' } };
const order: Order = form;
const other: Order = {};`;

testInApp('an error in the editor is explained where it stands', async ({ page }) => {
  await switchLanguage(page, 'ja');
  await visit(page, linkTo(CHAIN));
  const diagnostics = await checked(page);
  const [chain, missing] = [diagnostics.first(), diagnostics.last()];
  await expect(chain.getByTestId('diagnostic-step').last()).toHaveText(
    /^原因\s*型 'string' を型 'number' に/,
  );

  await page.locator('.cm-lintRange-error').first().hover();
  await page.locator('.cm-tooltip').getByRole('button', { name: '解説' }).click();
  await expect(page.getByTestId('editor').getByRole('link')).toHaveText('TS2322 の詳しい解説');

  await missing.getByTestId('diagnostic-related').getByRole('button').click();
  await expect(editorIn(page)).toBeFocused();
  await expect.poll(() => page.evaluate(() => String(getSelection()))).toBe('delivery');

  await missing.getByTestId('diagnostic-original').click();
  await expect(missing.locator('[lang=en]')).toContainText("Property 'delivery' is missing");
  await missing.getByTestId('diagnostic-help').click();
  await expect(missing).toContainText('代入先の型で必須のプロパティ');
  await missing.getByRole('link').click();
  await expect(page).toHaveURL('/ja/errors/2741');
  await expect(page.locator('h1')).toContainText('TS2741');
});

testInApp(
  'a page’s example explains itself, says where the Japanese misleads, and can be edited',
  async ({ page }) => {
    await visit(page, '/errors/ts2416');
    await expect(page).toHaveURL('/errors/2416');
    await expect(page.getByTestId('translation-note')).toHaveCount(0);
    await switchLanguage(page, 'ja');
    const example = page.getByTestId('example').first();
    await example.getByTestId('diagnostic-help').first().click();
    await expect(example.getByTestId('translation-note').first()).toContainText('誤訳');
    await example.getByTestId('example-edit').click();
    await expect((await checked(page)).first()).toHaveAttribute('data-code', '2416');
  },
);

testInApp(
  'an error that fails a check is explained there, with its English original',
  async ({ page }) => {
    await switchLanguage(page, 'ja');
    await visit(page, '/classes/accessors');
    await setCode(page, 'export class Coupon {}');
    await page.getByTestId('exercise-check').click();
    const result = page.getByTestId('check-result').first();
    await result.getByTestId('diagnostic-original').click({ timeout: 30_000 });
    await expect(result.locator('[lang=en]')).toContainText("does not exist on type 'Coupon'");
    await result.getByTestId('diagnostic-help').click();
    await expect(result.getByRole('link')).toHaveAttribute('href', '/ja/errors/2339');
    const brief = page.getByTestId('exercise').locator('.brief');
    expect(await brief.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  },
);

testInApp('a pasted message and a code without a page both lead somewhere', async ({ page }) => {
  await visit(page, '/errors');
  await page.keyboard.press('Control+k');
  const field = page.getByRole('combobox');
  await field.fill("プロパティ 'x' は型 'Y' に存在しません。");
  await expect(page.getByRole('option').first()).toContainText('TS2339');
  await field.fill('TS2999');
  await page.getByRole('option', { name: /^TS2999/ }).click();
  await expect(page.locator('h1')).toHaveText('TS2999');
  await expect(page.getByTestId('error-link').first()).toBeVisible();
});
