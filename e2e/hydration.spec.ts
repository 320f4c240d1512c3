import { readFileSync } from 'node:fs';
import { expect, Page, test } from '@playwright/test';
import { parseExamples } from '../src/app/course/content/examples';
import { findLesson } from '../src/app/course/lessons';
import { editorIn } from './editor';
import { waitForApp } from './fixtures';

const LESSON = 'classes/accessors';

/** Opens a page and keeps the app from starting. The function that it returns lets the app start. */
async function openWithoutApp(page: Page, url: string) {
  let release: (value?: unknown) => void;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/main-*.js', (route) => released.then(() => route.continue()));
  await page.goto(url, { waitUntil: 'commit' });
  await page.locator('#failure').waitFor({ state: 'attached' });
  return async () => {
    release();
    await waitForApp(page);
  };
}

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false });

  test('a lesson reads whole, with its code coloured and its errors marked', async ({ page }) => {
    const examples = parseExamples(readFileSync(`src/content/${LESSON}/examples.ts`, 'utf8'));
    const errors = examples.flatMap((example) => example.errors);
    for (const [language, prefix] of [
      ['en', ''],
      ['ja', '/ja'],
    ] as const) {
      await page.goto(`${prefix}/${LESSON}`);
      await expect(page.locator('h1')).toHaveText(findLesson(LESSON)?.title[language] ?? '');
      // Hints and the reasons for our solution wait to be asked for.
      const [text = ''] = readFileSync(`src/content/${LESSON}/${language}.md`, 'utf8').split(
        '::hint',
      );
      const lines = text.split('\n');
      const shown = await page.locator('main').textContent();
      for (const line of lines.filter((text) => !/^(::|<!--|\|)/.test(text)))
        expect(shown).toContain(line.replace(/^(#+|-|\d+\.) |\]\(.*?\)|[`*[]/g, '').slice(-20));
      await expect(page.locator('kata-example-view')).toHaveCount(examples.length);
      await expect(page.locator('.remark.error:visible')).toHaveCount(errors.length);
    }
    const colourOf = (selector: string) =>
      page
        .locator(selector)
        .first()
        .evaluate((element) => getComputedStyle(element).color);
    expect(errors).not.toEqual([]);
    expect(await colourOf('.tok-keyword')).not.toBe(await colourOf('.line'));
    await page.getByRole('link', { name: '本文へスキップ' }).press('Enter');
    await expect(page).toHaveURL(`/ja/${LESSON}#main`);
  });
});

const RETURNING_READER = {
  'kata.theme': 'dark',
  'kata.progress': {
    lastVisited: LESSON,
    lessons: { [LESSON]: { draft: 'export class Coupon {}', passedWith: '' } },
  },
};

for (const [path, width, saved] of [
  ['/', 1280, {}],
  ['/ja/classes', 360, {}],
  ['/ja/myths', 1280, {}],
  [`/ja/${LESSON}`, 360, {}],
  ['/ja/', 360, RETURNING_READER],
  ['/classes', 1280, RETURNING_READER],
  [`/${LESSON}`, 1280, RETURNING_READER],
] as const) {
  const isReturning = saved === RETURNING_READER;
  test(`${path} hydrates in place for a ${isReturning ? 'returning' : 'new'} reader`, async ({
    page,
  }) => {
    const errors: string[] = [];
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('pageerror', ({ message }) => errors.push(message));
    await page.setViewportSize({ width, height: 800 });
    await page.addInitScript((saved) => {
      for (const [key, data] of Object.entries(saved))
        localStorage.setItem(key, JSON.stringify({ version: 1, data }));
    }, saved);
    const startApp = await openWithoutApp(page, path);
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const firstBackground = await background();
    const prerendered = await page.evaluateHandle(async () => {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const parts = 'header, nav a, h1, h2, kata-prose, article .line, [data-testid=demo] *';
      return [...document.querySelectorAll(parts)];
    });

    await startApp();
    if (path.endsWith(LESSON)) await expect(editorIn(page)).toBeAttached();
    if (isReturning) {
      await expect(page.locator('nav kata-chapter-progress span')).toHaveText(/^1\//);
      await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
    }
    const { replaced, shift } = await prerendered.evaluate(async (elements) => {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const observer = new PerformanceObserver(() => undefined);
      observer.observe({ type: 'layout-shift', buffered: true });
      const shifts = observer.takeRecords() as (PerformanceEntry & { value: number })[];
      return {
        replaced: elements.filter((node) => !node.isConnected).map((node) => node.outerHTML),
        shift: shifts.reduce((sum, { value }) => sum + value, 0),
      };
    });
    expect(replaced).toEqual([]);
    expect(shift).toBeLessThan(0.02);
    expect(await background()).toBe(firstBackground);
    expect(errors).toEqual([]);
  });
}

test.describe('a click before the app has started', () => {
  test('switches the language', async ({ page }) => {
    const startApp = await openWithoutApp(page, '/enums');
    await page.getByTestId('lang-toggle').click();
    await startApp();
    await expect(page.locator('h1')).toHaveText('列挙型');
  });

  test('checks the answer', async ({ page }) => {
    const startApp = await openWithoutApp(page, `/${LESSON}`);
    await page.getByTestId('exercise-check').click();
    await startApp();
    await expect(page.getByTestId('exercise')).toHaveAttribute('data-state', 'failed', {
      timeout: 30_000,
    });
  });

  test('works a demo, once', async ({ page }) => {
    const startApp = await openWithoutApp(page, '/enums');
    await page.getByRole('button', { name: 'Start cooking' }).click();
    await startApp();
    await expect(page.getByTestId('demo').getByRole('status').first()).toContainText('Cooking');
  });

  test('chooses an option', async ({ page }) => {
    const startApp = await openWithoutApp(page, '/');
    await page.getByRole('radio', { name: 'Tea' }).check();
    await startApp();
    await expect(page.locator('output')).toHaveText('¥18,000');
    await expect(page.getByRole('radio', { name: 'Tea' })).toBeChecked();
  });

  test('keeps what was then typed', async ({ page }) => {
    const startApp = await openWithoutApp(page, '/classes');
    const demo = page.getByTestId('demo');
    await demo.locator('kata-text-field input').first().fill('20');
    await startApp();
    await expect(demo.locator('output')).toHaveText('¥40,960');
    await expect(demo.locator('kata-text-field input').first()).toHaveValue('20');
  });

  test('picks from a list', async ({ page }) => {
    const startApp = await openWithoutApp(page, '/i18n');
    await page.getByTestId('ward-select').selectOption('ota');
    await startApp();
    await expect(page.getByTestId('demo').getByRole('status')).toHaveText('1 offer in Ota');
  });

  test('follows a link', async ({ page }) => {
    const startApp = await openWithoutApp(page, '/ja/');
    await page.getByRole('navigation').getByRole('link', { name: '列挙型' }).click();
    await expect(page.locator('h1')).toHaveText('列挙型');
    await startApp();
    await expect(page).toHaveURL('/ja/enums');
  });
});
