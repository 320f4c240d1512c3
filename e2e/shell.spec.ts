import { Route } from '@playwright/test';
import { expect, test } from './fixtures';
import { testInApp, visit } from './running-app';

testInApp('home prices an order and marks the lines that ran', async ({ page }) => {
  await visit(page, '/');
  await page.getByRole('radio', { name: 'Tea' }).check();
  await expect(page.locator('output')).toHaveText('¥18,000');
  await expect(page.locator('.marked').first()).toContainText("case 'tea'");
});

test('the skip link comes first and stays on the page', async ({ page }) => {
  await page.goto('/enums');
  await expect(page.locator('h1')).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link', { name: 'Skip to content' })).toBeInViewport();
  await page.keyboard.press('Enter');
  await expect(page.locator('main')).toBeFocused();
  await expect(page).toHaveURL('/enums');
});

testInApp('navigating moves focus to the new heading', async ({ page }) => {
  await visit(page, '/');
  await page.getByRole('navigation').getByRole('link', { name: 'Generics' }).click();
  await expect(page.getByRole('heading', { level: 1, name: 'Generics' })).toBeFocused();
});

testInApp('on a phone the chapters are in a drawer that closes behind you', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await visit(page, '/');
  await page.getByRole('button', { name: 'Menu' }).click();
  await page.getByRole('dialog').getByRole('link', { name: 'Enums' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(page.getByRole('heading', { level: 1, name: 'Enums' })).toBeFocused();
});

test('the theme follows the system until the reader chooses', async ({ page }) => {
  await page.goto('/');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.getByRole('button', { name: 'Switch to the light theme' }).click();
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'light');
});

test('an unknown address is named as such and leads home', async ({ page }) => {
  await page.goto('/classes/no/such/page');
  await expect(page.locator('h1')).toHaveText('Page not found');
  await page.getByRole('link', { name: 'Go to the home page' }).click();
  await expect(page).toHaveURL('/');
});

test('on a page that the browser has translated, values stay live and code stays code', async ({
  page,
}) => {
  await page.goto('/classes');
  const demo = page.getByTestId('demo');
  await expect(demo.locator('output')).toBeVisible();
  await demo.evaluate((root) => {
    for (const element of root.querySelectorAll<HTMLElement>('*')) {
      for (const node of [...element.childNodes]) {
        if (!(node instanceof Text) || !node.data.trim() || !element.translate) continue;
        // eslint-disable-next-line @typescript-eslint/no-deprecated -- translators write <font>
        node.replaceWith(Object.assign(document.createElement('font'), { textContent: 'mots' }));
      }
    }
  });
  await expect(demo.locator('output')).toHaveText('mots');
  await expect(demo.locator('code font')).toHaveCount(0);
  await demo.locator('kata-text-field input').first().fill('20');
  await expect(demo.locator('output')).toHaveText('¥40,960');
});

test('a slow navigation shows a progress sign until the page is there', async ({ page }) => {
  await page.goto('/');
  const held = new Promise<Route>((resolve) => void page.route('**/enums.routes-*.js', resolve));
  await page.getByRole('navigation').getByRole('link', { name: 'Enums' }).click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await (await held).continue();
  await expect(page.locator('h1')).toHaveText('Enums');
  await expect(page.getByRole('progressbar')).toHaveCount(0);
});

test('search reads the whole course in four requests', async ({ page }) => {
  await page.goto('/');
  const requested: string[] = [];
  page.on('request', (request) => requested.push(...(/content\/.*/.exec(request.url()) ?? [])));
  await page.keyboard.press('Control+k');
  await page.getByRole('dialog').getByRole('combobox').fill('setter');
  await expect(page.getByRole('option').first()).toBeVisible();
  expect(requested.sort()).toEqual(
    ['en.md', 'examples.ts', 'keywords.txt', 'messages.txt'].map(
      (name) => `content/all.${name}.json`,
    ),
  );
});
