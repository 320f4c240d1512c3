import { expect, Page, test as base } from '@playwright/test';

/** Fails any test during which the page throws. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await use(page);
    expect(errors).toEqual([]);
  },
});

export { expect };

export async function switchLanguage(page: Page, to: 'en' | 'ja') {
  await page.getByTestId('lang-toggle').click();
  await expect(page.locator('html')).toHaveAttribute('lang', to);
  // The page is redrawn a moment after its lang changes.
  await expect(page.getByTestId('lang-toggle')).toHaveText(to === 'en' ? '日本語' : 'English');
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
