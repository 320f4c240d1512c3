import { readFileSync } from 'node:fs';
import { Page } from '@playwright/test';
import { editorIn, setCode } from './editor';
import { blockStorage, expect, switchLanguage, test } from './fixtures';

const SOLUTION = readFileSync('src/content/classes/accessors/solution.ts', 'utf8');

async function pass(page: Page) {
  await setCode(page, SOLUTION);
  await page.getByTestId('exercise-check').click();
  await expect(page.getByTestId('exercise')).toHaveAttribute('data-state', 'passed', {
    timeout: 30_000,
  });
}

const importFile = (page: Page, buffer: Buffer) =>
  page
    .getByTestId('progress-import')
    .setInputFiles({ name: 'progress.json', mimeType: 'application/json', buffer });

test('drafts and passes survive a reload, a language switch and a second tab', async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await other.goto('/classes/mixins');
  await page.goto('/classes/accessors');
  await pass(page);
  await setCode(other, 'const second = 2;');
  await expect(
    other
      .getByRole('navigation', { name: 'Site' })
      .getByRole('img', { name: 'Passed', exact: true }),
  ).toHaveCount(1);

  await page.reload();
  await switchLanguage(page, 'ja');
  await expect(page.getByTestId('exercise')).toHaveAttribute('data-state', 'passed');
  await page.goto('/');
  await page.getByRole('link', { name: '続きから：静的メンバー' }).click();
  await page.getByRole('link', { name: 'ミックスイン', exact: true }).first().click();
  await expect(editorIn(page)).toHaveText('const second = 2;');
});

test('an export merges into another browser, and bad files change nothing', async ({
  page,
  browser,
  baseURL,
}) => {
  await page.goto('/classes/accessors');
  await pass(page);
  await page.goto('/');
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export progress' }).click();
  const exported = readFileSync(await (await download).path(), 'utf8');

  const other = await browser.newPage({ baseURL });
  await other.goto('/classes/mixins');
  await setCode(other, 'const kept = 1;');
  await other.goto('/');
  await importFile(other, Buffer.from(exported.slice(0, -5)));
  await expect(other.getByRole('alert')).toContainText('damaged');
  await importFile(other, Buffer.from(exported.replace('"version":1', '"version":2')));
  await expect(other.getByRole('alert')).toContainText('newer version');
  await expect(other.locator('main')).toContainText('0 of 62');
  await importFile(other, Buffer.from(`\ufeff${exported}`, 'utf16le'));
  await expect(other.locator('main')).toContainText('1 of 62');
  await other.goto('/classes/mixins');
  await expect(editorIn(other)).toHaveText('const kept = 1;');
  await other.close();
});

for (const [stored, words] of [
  ['{"version":1,"da', 'is damaged'],
  ['{"version":9}', 'newer version'],
] as const) {
  test(`a store that ${words} is named and left alone`, async ({ page }) => {
    await page.goto('/');
    await page.evaluate((text) => localStorage.setItem('kata.progress', text), stored);
    await page.goto('/classes/accessors');
    await setCode(page, 'const a = 1;');
    await expect(page.getByRole('alert')).toContainText(words);
    expect(await page.evaluate(() => localStorage.getItem('kata.progress'))).toBe(stored);
  });
}

test('with storage blocked the course works, and says that it is not saving', async ({ page }) => {
  await blockStorage(page);
  await page.goto('/classes/accessors');
  await pass(page);
  await expect(page.getByRole('alert')).toContainText('not being saved');
  await page.getByRole('link', { name: 'Kata' }).click();
  await expect(page.locator('main')).toContainText('1 of 62');
});

for (const isGranted of [true, false]) {
  test(`a first pass asks for lasting storage, and a warning ${isGranted ? 'goes if it is granted' : 'stands if it is refused'}`, async ({
    page,
  }) => {
    await page.addInitScript((isGranted) => {
      navigator.storage.persisted = () => Promise.resolve(false);
      navigator.storage.persist = () => {
        document.body.dataset['asked'] = 'yes';
        return Promise.resolve(isGranted);
      };
    }, isGranted);
    await page.goto('/classes/accessors');
    await expect(page.locator('body')).not.toHaveAttribute('data-asked');
    await pass(page);
    await expect(page.locator('body')).toHaveAttribute('data-asked');
    await page.locator('kata-header a[href="/"]').click();
    await expect(page.getByRole('button', { name: 'Export progress' })).toBeVisible();
    await expect(page.getByTestId('progress-at-risk')).toHaveCount(isGranted ? 0 : 1);
  });
}
