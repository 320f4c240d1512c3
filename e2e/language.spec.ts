import { Route } from '@playwright/test';
import { blockStorage, expect, switchLanguage, test } from './fixtures';
import { watchHeadings } from './headings';

test('the toggle changes words, yen, dates and order, and keeps the demo', async ({ page }) => {
  await page.clock.setFixedTime(new Date('2026-12-01T03:00:00Z'));
  await page.goto('/i18n');
  const demo = page.getByTestId('demo');
  const wards = page.getByTestId('ward-select');
  await wards.selectOption('ota');
  await expect(demo.getByRole('status')).toHaveText('1 offer in Ota');
  await expect(demo).toContainText('¥3,800');
  await expect(demo).toContainText('Dec 6, 2026');
  await expect(wards.locator('option').nth(2)).toHaveText('Bunkyo');

  await switchLanguage(page, 'ja');
  await expect(page).toHaveTitle('多言語対応 · Kata');
  await expect(wards).toHaveValue('ota');
  await expect(demo.getByRole('status')).toHaveText('大田区のプランは 1 件です');
  await expect(demo).toContainText('￥3,800');
  await expect(demo).toContainText('2026年12月6日');
  await expect(wards.locator('option').nth(2)).toHaveText('板橋区');
  await expect(wards.locator('option')).toHaveCount(23);
  await expect(page.locator('samp')).toHaveText([
    '今すぐ注文',
    'ケータリング検索',
    '大田区にお届けします',
    '1件のプラン',
    'Free delivery',
    'search.coupon',
  ]);
});

test.describe('in a Japanese browser', () => {
  test.use({ locale: 'ja-JP' });

  test('the address beats the saved choice, which beats the browser', async ({ page }) => {
    await page.goto('/');
    await expect(page.locator('h1')).toContainText('動くコード');
    await switchLanguage(page, 'en');
    await page.reload();
    await expect(page.locator('h1')).toContainText('Learn');
    await page.goto('/?lang=JP');
    await expect(page.locator('h1')).toContainText('動くコード');
    await page.goto('/ja/');
    await expect(page.locator('h1')).toContainText('動くコード');
    await page.goto('/ja/enums?lang=en');
    await expect(page.locator('h1')).toHaveText('Enums');
    await expect(page).toHaveURL('/enums?lang=en');
  });

  test('an English address leads to the Japanese page, with no English first', async ({ page }) => {
    const headings = await watchHeadings(page);
    await page.goto('/enums?note=x#top');
    await expect(page).toHaveURL('/ja/enums?note=x#top');
    await expect.poll(() => [...headings]).toEqual(['列挙型']);
  });
});

test('?lang=ja and a saved choice show no English first', async ({ page }) => {
  const headings = await watchHeadings(page);
  await page.goto('/enums?lang=ja');
  await expect.poll(() => [...headings]).toEqual(['列挙型']);
  await switchLanguage(page, 'en');
  await switchLanguage(page, 'ja');
  const next = await page.context().newPage();
  const nextHeadings = await watchHeadings(next);
  await next.goto('/enums');
  await expect.poll(() => [...nextHeadings]).toEqual(['列挙型']);
});

test('the address and links follow the toggle, which fetches only a language file', async ({
  page,
}) => {
  await page.goto('/classes');
  const link = page.getByRole('navigation').locator('a[href$="/enums"]');
  await link.click();
  await page.getByRole('button', { name: 'Start cooking' }).click();
  const requested: string[] = [];
  page.on('request', (request) => requested.push(new URL(request.url()).pathname));
  await switchLanguage(page, 'ja');
  await expect(page).toHaveURL('/ja/enums');
  await expect(link).toHaveAttribute('href', '/ja/enums');
  await expect(page.locator('a[href^="/"]:not([href^="/ja/"])')).toHaveCount(0);
  await expect(page.getByTestId('demo').getByRole('status').first()).toContainText('調理中');
  expect(requested.filter((path) => !path.endsWith('.svg'))).toEqual(['/assets/i18n/ja.json']);

  await page.goBack();
  await expect(page.locator('h1')).toHaveText('クラス');
  await expect(page).toHaveURL('/ja/classes');
  await switchLanguage(page, 'en');
  await page.goForward();
  await expect(page.locator('h1')).toHaveText('Enums');
  await expect(page).toHaveURL('/enums');
});

test('toggling rewrites ?lang=, so a reload keeps the choice', async ({ page }) => {
  await page.goto('/enums?lang=ja#top');
  await switchLanguage(page, 'en');
  await expect(page).toHaveURL('/enums?lang=en#top');
});

test('after a failed request the language stays, an alert says why, and the next toggle works', async ({
  page,
}) => {
  await page.route('**/ja.json', (route) => route.fulfill({ status: 503 }), { times: 1 });
  await page.goto('/enums');
  await page.getByTestId('lang-toggle').click();
  await expect(page.getByRole('alert')).toContainText('status 503');
  await expect(page.locator('h1')).toHaveText('Enums');
  await switchLanguage(page, 'ja');
  await expect(page.locator('h1')).toHaveText('列挙型');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

for (const [broken, heading] of [
  ['ja', 'Enums'],
  ['en', '列挙型'],
] as const) {
  test(`arriving with ${broken}.json broken shows the other language`, async ({ page }) => {
    await page.route(`**/${broken}.json`, (route) => route.fulfill({ status: 500 }));
    await page.goto(`/enums?lang=${broken}`);
    await expect(page.locator('h1')).toHaveText(heading);
    await expect(page.getByRole('alert')).toContainText('500');
  });
}

test('with no language file at all, the page explains and can retry', async ({ page }) => {
  await page.route('**/i18n/*.json', (route) => route.fulfill({ status: 404 }));
  await page.goto('/enums?lang=ja');
  await expect(page.getByRole('alert')).toContainText('ステータス 404');
  await page.unrouteAll();
  await page.getByRole('button', { name: '再試行' }).click();
  await expect(page.locator('h1')).toHaveText('列挙型');
});

test('a slow file that arrives after a second toggle is not applied', async ({ page }) => {
  const held = new Promise<Route>((resolve) => void page.route('**/ja.json', resolve));
  await page.goto('/enums');
  await page.getByTestId('lang-toggle').dblclick();
  const arrived = page.waitForEvent('requestfinished');
  await (await held).continue();
  await arrived;
  await page.getByRole('button', { name: 'Start cooking' }).click();
  await expect(page.locator('h1')).toHaveText('Enums');
});

test('blocked storage breaks nothing', async ({ page }) => {
  await blockStorage(page);
  await page.goto('/enums');
  await switchLanguage(page, 'ja');
  await page.getByTestId('theme-toggle').click();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('a key that Japanese lacks falls back to English', async ({ page }) => {
  await page.route('**/ja.json', async (route) => {
    const texts = (await (await route.fetch()).json()) as { enums: object };
    await route.fulfill({ json: { ...texts, enums: { ...texts.enums, demoTitle: undefined } } });
  });
  await page.goto('/enums?lang=ja');
  await expect(page.getByTestId('demo').locator('h2')).toHaveText('Order tracker');
  await expect(page.locator('h1')).toHaveText('列挙型');
});
