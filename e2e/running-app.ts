import { Browser, Page } from '@playwright/test';
import { PROGRESS_FORMAT } from '../src/app/course/progress/progress-data';
import { expect, failOnErrors, switchLanguage, test, waitForAppOnArrival } from './fixtures';

/** A page with no state of its own, where the app waits between tests. */
const RESTING = { path: '/nowhere', heading: 'Page not found' };

/**
 * Once Angular's animation engine has loaded, a page that is left stays until the next redraw. Tests
 * that load it get a page apart, so that no other depends on what ran before it.
 */
const LOADS_ANIMATIONS = /(animations|studio)\.spec/;

const pages = new Map<boolean, Page>();

async function startApp(browser: Browser) {
  const page = await browser.newPage();
  waitForAppOnArrival(page);
  await page.goto(RESTING.path);
  return page;
}

/** Goes to an address as Back or Forward would, so that the app and its compiler keep running. */
async function navigate(page: Page, url: string) {
  await page.evaluate((url) => {
    history.pushState(null, '', url);
    dispatchEvent(new PopStateEvent('popstate'));
  }, url);
}

/** Opens an address within the app, or loads it in a page that has none. */
export async function visit(page: Page, url: string) {
  if (page.url() === 'about:blank') {
    await page.goto(url);
    return;
  }
  const heading = await page.locator('h1').innerText();
  await navigate(page, url);
  await expect(page.locator('h1', { hasText: heading })).toHaveCount(0);
}

/** Undoes what outlives a page: the language, the theme, progress and drafts. */
async function reset(page: Page) {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.emulateMedia({ colorScheme: 'light' });
  await page.mouse.move(0, 0);
  await navigate(page, RESTING.path);
  const root = page.locator('html');
  if ((await root.getAttribute('lang')) === 'ja') await switchLanguage(page, 'en');
  await expect(page.locator('h1')).toHaveText([RESTING.heading]);
  if ((await root.getAttribute('data-theme')) === 'dark')
    await page.getByTestId('theme-toggle').click();
  await expect(root).toHaveAttribute('data-theme', 'light');
  await page.evaluate(
    ([key, version]) => {
      localStorage.setItem(key, JSON.stringify({ version, data: { lessons: {} } }));
      dispatchEvent(new StorageEvent('storage', { key }));
      localStorage.clear();
    },
    [PROGRESS_FORMAT.key, PROGRESS_FORMAT.version] as const,
  );
}

/**
 * Starting the app and its compiler takes longer than most tests, so these share one page in each
 * test worker, and begin with `visit`. A test that is about loading, or that sets up routes, a clock
 * or scripts, needs the plain `test`. Playwright replaces a worker after a failure.
 */
export const testInApp = test.extend({
  page: async ({ browser }, use, { file }) => {
    const loadsAnimations = LOADS_ANIMATIONS.test(file);
    const page = pages.get(loadsAnimations) ?? (await startApp(browser));
    pages.set(loadsAnimations, page);
    await failOnErrors(page, use);
    await reset(page);
  },
});
