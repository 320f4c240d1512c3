import { Page } from '@playwright/test';
import lzString from 'lz-string';
import { checked, editorIn } from './editor';
import { expect, switchLanguage, test } from './fixtures';
import { testInApp, visit } from './running-app';

const frameOf = (page: Page) => page.getByTestId('preview').frameLocator('iframe');
const saved = (page: Page) => page.evaluate(() => localStorage.getItem('kata.demo.angular'));
const drawn = (page: Page) =>
  expect(page.getByTestId('preview')).toHaveAttribute('data-state', 'ready', { timeout: 60_000 });

async function edit(page: Page) {
  await page.getByTestId('demo-edit').first().click();
  await drawn(page);
}

testInApp(
  'an edit runs in place at 360 px, and is saved, shared and restored',
  async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 740 });
    await visit(page, '/angular');
    const card = page.getByTestId('demo');
    const before = await card.boundingBox();
    await edit(page);
    await expect(page.locator('kata-party-quote')).toBeHidden();
    expect((await card.boundingBox())?.height).toBeCloseTo(before?.height ?? 0, -0.4);

    await editorIn(page).getByText('2800').dblclick();
    await page.keyboard.insertText('3000');
    const total = frameOf(page).locator('output');
    await expect(total).toHaveText('¥24,000', { timeout: 30_000 });
    await switchLanguage(page, 'ja');
    await expect(total).toHaveText('￥24,000');

    await page.getByTestId('share').click();
    const link = await page.locator('kata-share-result input').inputValue();
    await page.getByTestId('restore').click();
    await expect(total).toHaveText('￥22,400', { timeout: 30_000 });
    const restored = await saved(page);
    expect(restored).toContain('3000');

    await visit(page, '/start');
    await visit(page, link);
    await expect(await checked(page)).toHaveCount(0);
    await expect(page.locator('iframe')).toHaveCount(0);
    await editorIn(page).getByText('3000').dblclick();
    await page.keyboard.insertText('10');
    await expect(await checked(page)).toHaveCount(0);
    await expect(page.locator('iframe')).toHaveCount(0);
    await page.getByTestId('run').click();
    await expect(total).toHaveText('￥80', { timeout: 30_000 });
    expect(await saved(page)).toBe(restored);
  },
);

test('an edit of an older release opens as it was, and outlives Restore and a damaged link', async ({
  page,
}) => {
  const code = '// @filename: app/features/angular/demo/party-quote.ts\nconst mine = 1;\n';
  await page.addInitScript(
    (stored) => localStorage.setItem('kata.demo.angular', stored),
    JSON.stringify({ version: 1, data: { current: { code, base: '1a2b3c4d' } } }),
  );
  await page.goto(
    `/angular#demo/angular/${lzString.compressToEncodedURIComponent(code).slice(0, 20)}`,
  );
  const source = page.getByTestId('demo-source');
  await expect(source).toContainText('This link is damaged');
  await expect(source).toContainText('This demo has changed');
  await expect(editorIn(page)).toContainText('const mine');
  await page.getByTestId('restore').click();
  await expect(editorIn(page)).toContainText('YEN_PER_GUEST');
  await source.getByRole('button', { name: /Undo/ }).click();
  await expect(editorIn(page)).toContainText('const mine');
});

testInApp('the reader’s tooling demo transpiles through the page', async ({ page }) => {
  await visit(page, '/tooling');
  await edit(page);
  await frameOf(page).getByRole('button', { name: 'Load the compiler' }).click();
  await expect(frameOf(page).getByTestId('emitted')).toContainText(['void 0', 'order.ward?.name'], {
    timeout: 30_000,
  });
});
