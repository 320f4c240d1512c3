import { Page } from '@playwright/test';
import { checked, editorIn, linkTo, setCode } from './editor';
import { expect, switchLanguage, test } from './fixtures';
import { testInApp, visit } from './running-app';

const PROGRAM = `// @filename: main.ts
import { taxed } from './tax';
taxed
// @filename: tax.ts
/** Adds <b>tax</b>. */
export const taxed = (yen: number) => yen * 1.1;`;

const lines = (page: Page) => editorIn(page).locator('.cm-line');
const openTab = (page: Page) => page.getByTestId('editor').getByRole('tab', { selected: true });

testInApp(
  'the keyboard reaches documentation, definitions and rename across files',
  async ({ page }) => {
    await visit(page, linkTo(PROGRAM));
    await checked(page);
    await editorIn(page).press('ControlOrMeta+End');
    await page.keyboard.press('F1');
    await expect(page.locator('.cm-doc')).toHaveText('Adds <b>tax</b>.');
    await page.keyboard.type('(');
    await expect(page.locator('.cm-parameter')).toHaveText('yen: number');
    await page.keyboard.type('1)');
    await expect(page.locator('.cm-help')).toHaveCount(0);

    await page.keyboard.press('Home');
    await page.keyboard.press('F2');
    await page.getByLabel('New name').fill('gross');
    await page.keyboard.press('Enter');
    await expect(lines(page)).toHaveText(["import { gross } from './tax';", 'gross(1)']);
    await page.keyboard.press('F12');
    await expect(openTab(page)).toHaveText('tax.ts');
    await expect(editorIn(page)).toContainText('const gross');
    await page.keyboard.press('ControlOrMeta+z');
    await page.getByRole('tab', { name: 'All files' }).click();
    await expect(lines(page)).toHaveText(PROGRAM.replace('taxed\n', 'taxed(1)\n').split('\n'));
  },
);

testInApp('a whole program replaces the files, and an error leads to its tab', async ({ page }) => {
  await visit(page, linkTo(PROGRAM));
  await setCode(page, '// @filename: a.ts\nlet a;\n// @filename: b.ts\nlet b: 1 = 2;');
  const diagnostic = await checked(page);
  await expect(diagnostic).toHaveAttribute('data-line', '4');
  await expect(page.getByRole('tab', { name: 'b.ts' })).toHaveAccessibleDescription('1 error');
  await page.getByRole('tab', { name: 'a.ts' }).click();
  await diagnostic.click();
  await expect(lines(page)).toHaveText(['let b: 1 = 2;']);
});

testInApp('on a phone, the menu fixes, formats and replaces in Japanese', async ({ page }) => {
  const choose = (name: string) => page.getByRole('menuitem', { name }).click();
  const command = async (name: string) => {
    await page.getByTestId('editor-menu').click();
    await choose(name);
  };
  await page.setViewportSize({ width: 360, height: 740 });
  await visit(page, linkTo('const total=1;totl'));
  await switchLanguage(page, 'ja');
  await checked(page);
  await command('クイックフィックス');
  await choose("スペルを 'total' に変更");
  await command('コードを整形');
  await expect(editorIn(page)).toHaveText('const total = 1; total');
  await command('検索と置換');
  await page.getByRole('textbox', { name: '検索', exact: true }).pressSequentially('total');
  await page.getByLabel('置換後の文字列').pressSequentially('sum');
  await page.getByRole('button', { name: 'すべて置換' }).click();
  await expect(page.locator('.cm-line')).toHaveText('const sum = 1; sum');
});

test('an example is edited, run and restored where it stands', async ({ page }) => {
  await page.goto('/classes/accessors');
  const example = page.getByTestId('example').first();
  await example.getByTestId('example-edit').scrollIntoViewIfNeeded();
  const top = (await example.boundingBox())?.y;
  expect(page.workers()).toEqual([]);
  await example.getByTestId('example-edit').click();
  await expect(editorIn(example)).toBeFocused();
  expect((await example.boundingBox())?.y).toBe(top);

  const original = await editorIn(example).locator('.cm-line').first().innerText();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText('for (let i = 1; i <= 50; i++) console.log(`Dish ${i}`);');
  await example.getByTestId('run').click();
  await expect(example.getByTestId('console')).toHaveAttribute('data-state', 'done', {
    timeout: 30_000,
  });
  await example.getByTestId('console').scrollIntoViewIfNeeded();
  await expect(example.getByText('Dish 50')).toBeInViewport();
  await example.getByTestId('restore').click();
  await expect(editorIn(example)).toContainText(original);
  await expect(example.getByTestId('console')).toBeHidden();
});

testInApp('on a wide screen, the task and checks stay beside the answer', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await visit(page, '/classes/accessors');
  const exercise = page.getByTestId('exercise');
  await editorIn(exercise).press('ControlOrMeta+End');
  await exercise.getByTestId('exercise-check').scrollIntoViewIfNeeded();
  await expect(exercise.locator('kata-prose').first()).toBeInViewport({ ratio: 0.9 });
  await expect(exercise.getByTestId('checks')).toBeInViewport();
});
