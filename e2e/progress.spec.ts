import { readFileSync } from 'node:fs';
import { Page } from '@playwright/test';
import { LESSONS, lessonsOf } from '../src/app/course/lessons';
import { lessonAfter, lessonAt, solutionOf } from './course';
import { editorIn, setCode, withoutCompiler } from './editor';
import { blockStorage, expect, switchLanguage, test } from './fixtures';
import { testInApp, visit } from './running-app';

const LESSON = lessonAt('classes/accessors');
/** The side bar lists the lessons of the open chapter. */
const NEIGHBOUR = lessonsOf(LESSON.chapter).find((other) => other !== LESSON)?.path ?? '';
const ONE_PASSED = `1 of ${LESSONS.length}`;

async function pass(page: Page) {
  await setCode(page, solutionOf(LESSON.path));
  await page.getByTestId('exercise-check').click();
  await expect(page.getByTestId('exercise')).toHaveAttribute('data-state', 'passed', {
    timeout: 30_000,
  });
}

const importFile = (page: Page, buffer: Buffer) =>
  page
    .getByTestId('progress-import')
    .setInputFiles({ name: 'progress.json', mimeType: 'application/json', buffer });

test('drafts and passes survive a reload, a language switch and a second tab', async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await withoutCompiler(other);
  await other.goto(`/${NEIGHBOUR}`);
  await page.goto('/classes/accessors');
  await pass(page);
  await setCode(other, 'const second = 2;');
  await expect(
    other
      .getByRole('navigation', { name: 'Site' })
      .getByRole('img', { name: 'Passed', exact: true }),
  ).toHaveCount(1);

  await withoutCompiler(page);
  await page.reload();
  await switchLanguage(page, 'ja');
  await expect(page.getByTestId('exercise')).toHaveAttribute('data-state', 'passed');
  await page.goto('/');
  const next = lessonAfter(LESSON)?.title.ja ?? '';
  await page.getByRole('link', { name: `続きから：${next}` }).click();
  await expect(page.locator('h1')).toHaveText(next);
  await page.goto(`/${NEIGHBOUR}`);
  await expect(editorIn(page)).toHaveText('const second = 2;');
});

testInApp('an export merges into another browser', async ({ page, browser, baseURL }) => {
  await visit(page, '/classes/accessors');
  await pass(page);
  await visit(page, '/');
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export progress' }).click();
  const exported = readFileSync(await (await download).path(), 'utf8');

  const other = await browser.newPage({ baseURL, serviceWorkers: 'block' });
  await withoutCompiler(other);
  await other.goto(`/${NEIGHBOUR}`);
  await setCode(other, 'const kept = 1;');
  await visit(other, '/');
  await importFile(other, Buffer.from(`\ufeff${exported}`, 'utf16le'));
  await expect(other.locator('main')).toContainText(ONE_PASSED);
  await other.goto(`/${NEIGHBOUR}`);
  await expect(editorIn(other)).toHaveText('const kept = 1;');
  await other.close();
});

for (const [stored, words] of [
  ['{"version":1,"da', 'is damaged'],
  ['{"version":9}', 'newer version'],
] as const) {
  test(`a store that ${words} is named and left alone`, async ({ page }) => {
    await withoutCompiler(page);
    await page.goto('/assets/icon.svg');
    await page.evaluate((text) => localStorage.setItem('kata.progress', text), stored);
    await page.goto('/classes/accessors');
    await setCode(page, 'const a = 1;');
    await expect(page.getByRole('alert')).toContainText(words);
    expect(await page.evaluate(() => localStorage.getItem('kata.progress'))).toBe(stored);
  });
}

test('with storage blocked the course works, and says that it is not saving', async ({ page }) => {
  await blockStorage(page);
  await page.goto('/classes/accessors');
  await pass(page);
  await expect(page.getByRole('alert')).toContainText('not being saved');
  await page.getByRole('link', { name: 'Kata' }).click();
  await expect(page.locator('main')).toContainText(ONE_PASSED);
});
