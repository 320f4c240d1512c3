import { readFileSync } from 'node:fs';
import { LESSONS, lessonsOf } from '../src/app/course/lessons';
import { checked, editorIn, setCode } from './editor';
import { expect, switchLanguage, test } from './fixtures';

const solutionOf = (path: string) => readFileSync(`src/content/${path}/solution.ts`, 'utf8');

test('snippets show errors, types and output without the compiler, and open in the playground', async ({
  page,
}) => {
  await page.goto('/classes');
  await expect(page.getByTestId('lesson-link')).toHaveCount(lessonsOf('classes').length);
  await page.getByTestId('lesson-link').filter({ hasText: 'Accessors' }).click();
  const examples = page.getByTestId('example');
  await expect(examples).toContainText([
    'RangeError: No guests',
    'TS2540: Cannot assign',
    'const guests: number',
  ]);
  await expect(page.locator('.underlined')).toHaveText('platters');
  await switchLanguage(page, 'ja');
  await expect(examples.nth(1)).toContainText('TS2540: 読み取り専用');
  await expect(editorIn(page)).toBeVisible();
  expect(page.workers()).toEqual([]);

  await examples.nth(1).getByRole('link').click();
  await expect(await checked(page)).toHaveAttribute('data-code', '2540');
  await page.goBack();
  await expect(page.locator('h1')).toHaveText('アクセサー');
});

test('a lesson links to the lines of its demo', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await page.goto('/classes/accessors');
  await page.getByRole('link', { name: 'guards its servings' }).click();
  await expect(page.locator('.marked').first()).toContainText('set servings');
  await expect(page.locator('.marked').first()).toBeInViewport();
});

test('an exercise says what is wrong, check by check, and keeps the attempt', async ({ page }) => {
  await page.goto('/classes/accessors');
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

  await page.getByTestId('exercise-solution').click();
  await expect(page.getByTestId('solution')).toContainText('#percent');
  await expect(editorIn(page)).toContainText('while (true)');
  await page.getByTestId('exercise-reset').click();
  await expect(editorIn(page)).toContainText('percent = 10');
  await page.getByRole('button', { name: '前の下書きに戻す' }).click();
  await expect(editorIn(page)).toContainText('while (true)');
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
  await expect(page.getByRole('option').first()).toContainText('Accessors');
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

test('Next leads through the whole course, and every solution passes in the browser', async ({
  page,
}) => {
  test.setTimeout(400_000);
  await page.goto(`/${LESSONS[0]?.path ?? ''}`);
  for (const { path, title } of LESSONS) {
    await expect(page.locator('h1')).toHaveText(title.en);
    await setCode(page, solutionOf(path));
    await page.keyboard.press('ControlOrMeta+Enter');
    await expect(page.getByTestId('exercise'), path).toHaveAttribute('data-state', 'passed', {
      timeout: 30_000,
    });
    await page.locator('a[rel=next]').dispatchEvent('click');
  }
  await expect(page).toHaveURL('/myths');
});

test('a lesson that fails to load offers a retry', async ({ page }) => {
  await page.route('**/accessors/en.md', (route) => route.fulfill({ body: '<!doctype html>' }));
  await page.goto('/classes/accessors');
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

test('a myth keeps its verdict back until the reader has predicted', async ({ page }) => {
  await page.goto('/myths');
  await expect(page.getByTestId('myth')).toHaveCount(30);
  const myth = page.getByTestId('myth').filter({ hasText: 'accepts any number literal' });
  await expect(myth).not.toContainText('TS2322');
  await myth.getByRole('button', { name: 'It compiles' }).click();
  await expect(myth).toContainText('TS2322');
  await expect(myth).toContainText('Not so.');
  await myth.getByRole('link', { name: /^Lesson/ }).click();
  await expect(page).toHaveURL('/enums/numeric');
});
