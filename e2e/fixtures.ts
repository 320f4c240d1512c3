import { expect, Page, Response, test as base } from '@playwright/test';

/** Until the app has drawn the page or taken it over. Angular removes `ngh` from what it hydrates. */
export async function waitForApp(page: Page) {
  await page.locator('html:not([hidden], :has([ngh])) h1').waitFor({ timeout: 40_000 });
}

/** A browser calls a page loaded before the app is running, and a test would race it. */
export function waitForAppOnArrival(page: Page) {
  const arrive = async (navigation: Promise<Response | null>) => {
    const response = await navigation;
    if (response?.headers()['content-type']?.includes('html')) await waitForApp(page);
    return response;
  };
  const [goto, reload] = [page.goto.bind(page), page.reload.bind(page)];
  page.goto = (url, options) => arrive(goto(url, options));
  page.reload = (options) => arrive(reload(options));
}

export async function failOnErrors(page: Page, use: (page: Page) => Promise<void>) {
  const errors: Error[] = [];
  const note = (error: Error) => errors.push(error);
  page.on('pageerror', note);
  await use(page);
  page.off('pageerror', note);
  expect(errors).toEqual([]);
}

/** Its pages arrive with the app running, and one that throws fails the test. */
export const test = base.extend({
  context: async ({ context }, use) => {
    context.on('page', waitForAppOnArrival);
    await use(context);
  },
  page: ({ page }, use) => failOnErrors(page, use),
});

export { expect };

export async function switchLanguage(page: Page, to: 'en' | 'ja') {
  await page.getByTestId('lang-toggle').click();
  await expect(page.locator('html')).toHaveAttribute('lang', to);
  await expect(page.getByTestId('lang-toggle')).toHaveText(to === 'en' ? '日本語' : 'English');
  await expect(page).toHaveURL(({ pathname }) => /\/ja(\/|$)/.test(pathname) === (to === 'ja'));
}

export async function blockStorage(page: Page) {
  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    });
  });
}

export async function readClipboard(page: Page) {
  await page.context().grantPermissions(['clipboard-read']);
  return page.evaluate(() => navigator.clipboard.readText());
}
