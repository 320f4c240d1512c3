import { expect, Page, test } from '@playwright/test';
import { editorIn } from './editor';
import { waitForApp } from './fixtures';

async function retry(page: Page) {
  const button = page.getByRole('alert').getByRole('button', { name: /Try again/ });
  await expect(button).toBeVisible();
  await page.unrouteAll();
  await button.click();
}

const FAILURES = {
  'the app itself': '**/main-*.js',
  'a page’s code': '**/lesson-page-*.js',
  'the editor': '**/answer-editor-*.js',
};

for (const [part, files] of Object.entries(FAILURES)) {
  test(`when ${part} fails to load, a retry brings the lesson`, async ({ page }) => {
    await page.route(files, (route) => route.abort());
    await page.goto('/classes/accessors');
    await retry(page);
    await expect(editorIn(page)).toBeVisible();
    await expect(page).toHaveURL('/classes/accessors');
  });
}

test('a lesson whose code fails to load stays readable, until the reader leaves it', async ({
  page,
}) => {
  await page.route(FAILURES['a page’s code'], (route) => route.abort());
  await page.goto('/ja/classes/accessors?from=mail#top');
  await page.getByRole('alert').getByRole('button', { name: '閉じる' }).click();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(page.locator('h1')).toHaveText('アクセサー');
  await expect(page.getByTestId('example').first()).toBeVisible();
  await expect(page).toHaveURL('/ja/classes/accessors?from=mail#top');

  await page.getByRole('navigation').getByRole('link', { name: '列挙型' }).click();
  await expect(page.locator('h1')).toHaveText(['列挙型']);
  await expect(page.getByTestId('example')).toHaveCount(0);
});

test('when a lesson’s text fails to load, a retry brings it', async ({ page }) => {
  await page.goto('/classes');
  await waitForApp(page);
  await page.route('**/en.md', (route) => route.abort());
  await page.getByRole('navigation').getByRole('link', { name: 'Accessors' }).click();
  await retry(page);
  await expect(editorIn(page)).toBeVisible();
});

test('a chunk that a deploy has removed leaves the present page, and a retry goes on', async ({
  page,
}) => {
  await page.goto('/classes');
  await waitForApp(page);
  await page.route('**/enums.routes-*.js', (route) => route.fulfill({ status: 404 }));
  await page.getByRole('link', { name: 'Enums' }).click();
  await expect(page.getByTestId('demo')).toBeVisible();
  await retry(page);
  await expect(page.locator('h1')).toHaveText('Enums');
});
