import { BrowserContext } from '@playwright/test';
import { checked, editorIn, linkTo } from './editor';
import { expect, switchLanguage, test } from './fixtures';

const LESSON = '/classes/accessors';

/** Holds back the requests that match, and returns a function that lets them go. */
async function holdBack(context: BrowserContext, pattern: string) {
  let release = (): void => undefined;
  const released = new Promise<void>((resolve) => (release = resolve));
  await context.route(pattern, (route) => released.then(() => route.continue()));
  return release;
}

test('the playground’s HTML starts the compiler, and the app takes it over', async ({
  page,
  context,
}) => {
  const release = await holdBack(context, '**/main-*.js');
  const started = page.waitForEvent('worker');
  const arrived = page.goto(linkTo('type Handler = (Event) => void;'));
  await started;
  release();
  await arrived;
  await expect(await checked(page)).toHaveAttribute('data-code', '7051');
  expect(page.workers()).toHaveLength(1);
});

test('an exercise that nears the screen loads the compiler, and shows how far it is', async ({
  page,
  context,
}) => {
  const release = await holdBack(context, '**/compiler/typescript-*');
  await page.goto(LESSON);
  await page.getByTestId('exercise-check').scrollIntoViewIfNeeded();
  const bar = page.getByRole('progressbar', { name: 'Downloading the compiler' });
  await expect(bar).toHaveAttribute('value', /^[1-9]\d$/);
  await switchLanguage(page, 'ja');
  await expect(page.getByRole('progressbar', { name: /ダウンロード/ })).toBeVisible();
  release();
  await checked(page);
  await expect(page.getByRole('progressbar')).toHaveCount(0);
});

test('under Save-Data, the compiler waits until the editor is used', async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(navigator, 'connection', { value: { saveData: true } });
  });
  await page.clock.install();
  await page.goto(LESSON);
  await editorIn(page).scrollIntoViewIfNeeded();
  await expect(editorIn(page)).toBeInViewport();
  await page.clock.runFor(1000);
  await expect(page.getByTestId('exercise')).toContainText('The compiler starts when');
  expect(page.workers()).toEqual([]);
  await editorIn(page).focus();
  await checked(page);
});

test('libraries that cannot be downloaded are reported, and can be tried again', async ({
  page,
  context,
}) => {
  await context.route('**/compiler/libraries-*', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<!doctype html>' }),
  );
  await page.goto('/playground');
  await expect(page.getByTestId('diagnostics')).toContainText('could not be downloaded');
  await context.unrouteAll();
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(await checked(page)).toHaveCount(0);
});
