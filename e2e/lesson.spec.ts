import { LESSONS, lessonsOf } from '../src/app/course/lessons';
import { AUDIT_ALL, lessonAt, solutionOf } from './course';
import { checked, editorIn, setCode } from './editor';
import { expect, switchLanguage, test } from './fixtures';
import { testInApp, visit } from './running-app';

const { chapter: CHAPTER, title: TITLE } = lessonAt('classes/accessors');

test('snippets show errors, types and output without the compiler, and open in the playground', async ({
  page,
}) => {
  await page.goto(`/${CHAPTER}`);
  await expect(page.getByTestId('lesson-link')).toHaveCount(lessonsOf(CHAPTER).length);
  await page.getByTestId('lesson-link').filter({ hasText: TITLE.en }).click();
  const examples = page.getByTestId('example');
  await expect(examples).toContainText([
    'RangeError: No guests',
    /TS2540.*Cannot assign/s,
    'const guests: number',
  ]);
  await expect(page.locator('.underlined')).toHaveText('platters');
  await switchLanguage(page, 'ja');
  await expect(examples.nth(1)).toContainText(/TS2540.*読み取り専用/s);
  await expect(editorIn(page)).toBeVisible();
  expect(page.workers()).toEqual([]);

  await examples.nth(1).getByRole('link').click();
  await expect(await checked(page)).toHaveAttribute('data-code', '2540');
  await page.goBack();
  await expect(page.locator('h1')).toHaveText(TITLE.ja);
});

testInApp('a lesson links to the lines of its demo', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await visit(page, '/classes/accessors');
  await page.getByRole('link', { name: 'guards its servings' }).click();
  await expect(page.locator('.marked').first()).toContainText('set servings');
  await expect(page.locator('.marked').first()).toBeInViewport();
});

testInApp(
  'an exercise says what is wrong, check by check, and keeps the attempt',
  async ({ page }) => {
    await visit(page, '/classes/accessors');
    const exercise = page.getByTestId('exercise');
    await expect(page.getByTestId('checks')).toContainText('takes 0 to 50');
    await page.getByTestId('exercise-check').click();
    await expect(exercise).toHaveAttribute('data-state', 'failed', { timeout: 30_000 });
    await expect(page.getByTestId('check-result')).toContainText([
      'takes 0 to 50',
      'should throw an error',
      /coupon\.label\s*Result'10% off'Expected'35% off'/,
      'should refuse the last statement',
    ]);

    await setCode(page, 'export const Coupon: any = 1; while (true) { Coupon.a; }');
    await expect(exercise).toHaveAttribute('data-state', 'open');
    await page.getByTestId('exercise-check').click();
    await expect(exercise).toContainText('checks off where');
    await switchLanguage(page, 'ja');
    await expect(exercise).toContainText('無限ループ');
    await page.getByTestId('exercise-reset').click();
    await expect(editorIn(page)).toContainText('percent = 10');
    await page.getByRole('button', { name: '前の下書きに戻す' }).click();
    await expect(editorIn(page)).toContainText('while (true)');
  },
);

testInApp('on a phone, an exercise’s errors and its solution come into view', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await visit(page, '/start/what-is-typescript');
  await editorIn(page).focus();
  await checked(page);
  await editorIn(page).scrollIntoViewIfNeeded();
  await expect(page.locator('.cm-lintRange-error').first()).toBeInViewport();
  await page.getByTestId('exercise-solution').click();
  await expect(page.getByTestId('solution')).toBeInViewport({ ratio: 0.5 });
});

test('a lesson can be found and its exercise passed by keyboard alone', async ({ page }) => {
  const tabTo = async (selector: string) => {
    for (let stops = 0; stops < 40 && !(await page.locator(`${selector}:focus`).count()); stops++)
      await page.keyboard.press('Tab');
  };
  await page.goto('/');
  await expect(page.locator('h1')).toBeVisible();
  await page.keyboard.press('Control+k');
  await expect(page.getByRole('combobox')).toBeFocused();
  await page.keyboard.type('accessors');
  await expect(page.getByRole('option').first()).toContainText(TITLE.en);
  await page.keyboard.press('Enter');
  await expect(editorIn(page)).toBeVisible();
  await expect(page.locator('h1')).toBeFocused();

  await tabTo('.cm-content');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(solutionOf('classes/accessors'));
  await tabTo('[data-testid=exercise-check]');
  await page.keyboard.press('Enter');
  await expect(page.getByTestId('exercise')).toHaveAttribute('data-state', 'passed', {
    timeout: 30_000,
  });
});

/** Types alone, timers, a package, a tsconfig.json, the DOM, and Angular with animations and requests. */
const ONE_OF_EACH_KIND = [
  'type-level/recursive',
  'async/promises',
  'async/schemas',
  'projects/migration-strict',
  'runtime/dom-events',
  'projects/order-form-languages',
].map(lessonAt);

// verify/ grades every solution with the same code and sandbox. This is about the worker.
testInApp('solutions pass in the browser', async ({ page }) => {
  const lessons = AUDIT_ALL ? LESSONS : ONE_OF_EACH_KIND;
  test.setTimeout(60_000 + lessons.length * 5000);
  for (const { path, title } of lessons) {
    await visit(page, `/${path}`);
    await expect(page.locator('h1')).toHaveText(title.en);
    await setCode(page, solutionOf(path));
    await page.keyboard.press('ControlOrMeta+Enter');
    await expect(page.getByTestId('exercise'), path).toHaveAttribute('data-state', 'passed', {
      timeout: 30_000,
    });
  }
});

test('a lesson that fails to load offers a retry', async ({ page }) => {
  await page.route('**/accessors/en.md', (route) => route.fulfill({ body: '<!doctype html>' }));
  // A prerendered page brings its own files, so the lesson is reached by a link.
  await page.goto(`/${CHAPTER}`);
  await page.getByTestId('lesson-link').filter({ hasText: TITLE.en }).click();
  await expect(page.getByRole('alert')).toContainText('not the expected file');
  await page.unrouteAll();
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(page.getByTestId('exercise')).toBeVisible();
});

test('search finds error codes and Japanese words, and leaves the IME its Enter', async ({
  page,
}) => {
  await page.goto('/?lang=ja');
  await page.getByRole('button', { name: '検索' }).click();
  const field = page.getByRole('combobox');
  await field.fill('２５４０');
  await expect(page.getByRole('option', { name: /^アクセサー/ })).toContainText('TS2540');
  await field.fill('ﾀﾌﾟﾙ');
  await expect(page.getByRole('option').first()).toContainText('配列とタプル');
  await field.dispatchEvent('keydown', { key: 'Enter', keyCode: 229 });
  await field.press('ArrowDown');
  await expect(page.getByRole('option').nth(1)).toHaveAttribute('aria-selected', 'true');
});
