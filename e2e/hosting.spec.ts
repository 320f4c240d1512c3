import { Page } from '@playwright/test';
import { editorIn, setCode, withoutCompiler } from './editor';
import { expect, switchLanguage } from './fixtures';
import { watchHeadings } from './headings';
import { renameScripts, replaceIn, SITE_URL, SUB_PATH, test } from './host';

test('under a sub-path, deep links, translations, links and the worker all work', async ({
  page,
  host,
}) => {
  await page.goto(`${host.url}classes/accessors?lang=ja`);
  await expect(page.locator('h1')).toHaveText('アクセサー');
  await switchLanguage(page, 'en');
  await page.getByTestId('exercise-check').click();
  await expect(page.getByTestId('exercise')).toHaveAttribute('data-state', 'failed', {
    timeout: 30_000,
  });
  await page.locator('article a[href*="note="]').first().click();
  await expect(page).toHaveURL(new RegExp(`${SUB_PATH}classes\\?note=`));
  await expect(page.getByTestId('demo')).toBeVisible();
});

for (const isAtRoot of [true, false]) {
  test.describe(`with no rewrite rules, ${isAtRoot ? 'at the root' : 'under a sub-path'}`, () => {
    test.use({ isAtRoot, locale: 'ja-JP' });

    test('a Japanese reader follows a deep link and a broken one, and sees no English', async ({
      page,
      host,
    }) => {
      const headings = await watchHeadings(page);
      await page.goto(`${host.url}classes/accessors?from=mail#top`);
      await expect(page).toHaveURL(
        new RegExp(`^${host.url}ja/classes/accessors/?\\?from=mail#top$`),
      );
      await expect(page.locator('nav [aria-current=page]')).toHaveText('アクセサー');
      expect((await page.reload())?.status()).toBe(200);
      expect((await page.goto(`${host.url}no/such/page`))?.status()).toBe(404);
      await expect.poll(() => [...headings]).toEqual(['アクセサー', 'ページが見つかりません']);
      await page.locator('main a').click();
      await expect(page).toHaveURL(`${host.url}ja/`);
    });
  });
}

test('the canonical link follows the page and its language', async ({ page, host }) => {
  await page.goto(host.url);
  await page.getByRole('navigation').getByRole('link', { name: 'Enums' }).click();
  await expect(page.locator('link[rel=canonical]')).toHaveAttribute('href', `${SITE_URL}enums/`);
  await switchLanguage(page, 'ja');
  await expect(page.locator('link[rel=canonical]')).toHaveAttribute('href', `${SITE_URL}ja/enums/`);
  await expect(page.locator('link[hreflang=en]')).toHaveAttribute('href', `${SITE_URL}enums/`);
});

test('the web manifest leads to the app and its icons', async ({ page, host }) => {
  await page.goto(`${host.url}classes/accessors`);
  const address = await page
    .locator('link[rel=manifest]')
    .evaluate((link: HTMLLinkElement) => link.href);
  const manifest = (await (await page.request.get(address)).json()) as {
    start_url: string;
    icons: { src: string; type: string }[];
  };
  expect(new URL(manifest.start_url, address).href).toBe(host.url);
  for (const { src, type } of manifest.icons) {
    const icon = await page.request.get(new URL(src, address).href);
    expect(icon.headers()['content-type']).toBe(type);
  }
});

test('the page’s policy stops code made from text', async ({ page }) => {
  await page.goto('/');
  const blocked = await page.evaluate(
    () =>
      new Promise((resolve) => {
        addEventListener('securitypolicyviolation', ({ blockedURI }) => resolve(blockedURI));
        // eslint-disable-next-line @typescript-eslint/no-implied-eval -- this is what must be stopped
        setTimeout('document.title = "ran"');
      }),
  );
  expect(blocked).toBe('eval');
});

test('with no service worker, a language file from another release brings the offer of a reload', async ({
  page,
  host,
}) => {
  await withoutCompiler(page);
  await page.goto(`${host.url}playground`);
  await expect(page.locator('h1')).toBeVisible();
  await host.deploy(replaceIn('assets/i18n/ja.json', '"playground": {', '"renamed": {'));
  await switchLanguage(page, 'ja');
  await expect(page.getByRole('button', { name: '再読み込み' })).toBeVisible();
  await expect(page.locator('h1')).toHaveText('Playground');
});

const LATE_LOADS: Record<string, (page: Page) => Promise<void>> = {
  'the compiler': (page) => editorIn(page).focus(),
  search: (page) => page.keyboard.press('Control+k').then(() => closeFailedSearch(page)),
  'another page': (page) => page.getByRole('link', { name: 'Enums' }).first().click(),
};

async function closeFailedSearch(page: Page) {
  await expect(page.getByRole('dialog').getByRole('alert')).toBeVisible();
  await page.keyboard.press('Escape');
}

for (const [part, ask] of Object.entries(LATE_LOADS)) {
  test(`with no service worker, asking for ${part} after a deploy brings the offer of a reload`, async ({
    page,
    host,
  }) => {
    await page.goto(`${host.url}classes/accessors`);
    await expect(editorIn(page)).toBeVisible();
    await host.deploy(renameScripts);
    await ask(page);
    const offer = page.getByRole('alert').filter({ hasText: 'A newer version' });
    await expect(offer).toBeVisible();
    await setCode(page, 'const mine = 1;');
    await offer.getByRole('button', { name: 'Reload' }).click();
    await expect(page.locator('script[src^="main-NEXT"]')).toBeAttached();
    await page.goto(`${host.url}classes/accessors`);
    await expect(editorIn(page)).toHaveText('const mine = 1;');
  });
}
