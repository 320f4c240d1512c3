import { checked, editorIn, linkTo, setCode, withoutCompiler } from './editor';
import { blockStorage, expect, switchLanguage, test } from './fixtures';
import { testInApp, visit } from './running-app';

testInApp(
  'an error is underlined, listed, reachable, and follows the language',
  async ({ page }) => {
    await visit(page, linkTo('\nconst price: string = 1;'));
    const diagnostic = await checked(page);
    await expect(diagnostic).toHaveAttribute('data-code', '2322');
    await expect(diagnostic).toHaveAttribute('data-line', '2');
    await expect(page.locator('.cm-lintRange-error')).toHaveText('price');
    await diagnostic.click();
    await expect.poll(() => page.evaluate(() => getSelection()?.toString())).toBe('price');

    await switchLanguage(page, 'ja');
    await expect(diagnostic).toContainText(
      "型 'number' を型 'string' に割り当てることはできません。",
    );
    await switchLanguage(page, 'en');
    await expect(diagnostic).toContainText('is not assignable');

    // Read in the edit's own task, since the answer can come before a test could look.
    const stateAfterEdit = await editorIn(page).evaluate((editor) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', 'cost');
      editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
      return document.querySelector<HTMLElement>('[data-testid=diagnostics]')?.dataset['state'];
    });
    expect(stateAfterEdit).toBe('checking');
    await setCode(page, 'const a: number = document.title;');
    await expect(await checked(page)).toHaveAttribute('data-line', '1');
  },
);

testInApp('hover, completion, queries and the emit tabs', async ({ page }) => {
  await visit(page, linkTo('export const dish = { yen: 900 };\n//           ^?\n'));
  await checked(page);
  await expect(page.locator('.cm-query')).toHaveText('const dish: { yen: number; }');
  await editorIn(page).getByText('yen', { exact: true }).hover();
  await expect(page.locator('.cm-type')).toHaveText('(property) yen: number');

  await editorIn(page).press('ControlOrMeta+End');
  await page.keyboard.type('dish.');
  const completions = page.getByRole('listbox', { name: 'Completions' });
  await completions.getByRole('option', { name: 'yen' }).click();
  await page.keyboard.press('F1');
  await expect(page.locator('.cm-type')).toHaveText('(property) yen: number');
  await page.getByRole('tab', { name: 'JavaScript' }).click();
  await expect(page.getByTestId('emitted')).toContainText('dish.yen;');
  await page.getByRole('tab', { name: 'Declarations' }).click();
  await expect(page.getByTestId('emitted')).toContainText('export declare const dish');

  await switchLanguage(page, 'ja');
  await editorIn(page).press('ControlOrMeta+End');
  await page.keyboard.type(';dish.');
  await expect(page.getByRole('listbox')).toHaveAccessibleName('入力候補');
  await expect(editorIn(page)).toHaveAccessibleName(/コード/);
  await page.getByRole('navigation').getByRole('link', { name: 'プレイグラウンド' }).click();
  await expect(editorIn(page)).not.toContainText('dish.yen;dish');
  await expect(editorIn(page)).toHaveAccessibleName(/コード/);
});

testInApp(
  'options change the verdict, and packages and other libraries resolve',
  async ({ page }) => {
    await visit(
      page,
      linkTo(
        '/// <reference lib="scripthost" />\nimport type { Expect } from \'@type-challenges/utils\';\nlet a: Expect<true> | ActiveXObject = null;',
      ),
    );
    await expect(await checked(page)).toHaveAttribute('data-code', '2322');
    await page.getByText('Compiler options').click();
    await page.getByLabel('strict', { exact: true }).uncheck();
    await expect(page.getByLabel('strictNullChecks')).not.toBeChecked();
    await expect(await checked(page)).toHaveCount(0);
  },
);

testInApp('IME text arrives whole, full-width code is named, and Tab leaves', async ({ page }) => {
  await visit(page, linkTo('const a =\u3000'));
  await checked(page);
  await editorIn(page).press('ControlOrMeta+End');
  const ime = await page.context().newCDPSession(page);
  await ime.send('Input.imeSetComposition', { text: 'い', selectionStart: 1, selectionEnd: 1 });
  await checked(page);
  await ime.send('Input.insertText', { text: '１' });
  await expect(page.getByTestId('wide-hint')).toContainText([
    'full-width space',
    '１ is a full-width character. Did you mean 1',
  ]);
  expect(await editorIn(page).textContent()).toBe('const a =\u3000１');
  await expect(page.locator('.cm-wide')).toHaveCount(2);
  await page.keyboard.press('Tab');
  await expect(page.getByTestId('wide-hint').first()).toBeFocused();
});

test('a worker that dies is reported, and restarts with the text intact', async ({ page }) => {
  await page.goto(linkTo('const a = 1;'));
  await checked(page);
  await page.workers()[0]?.evaluate(() => {
    self.postMessage = () => {
      throw new Error('Out of order');
    };
  });
  await setCode(page, 'const b: string = 2;');
  await expect(page.getByTestId('diagnostics')).toHaveAttribute('data-state', 'failed');
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(await checked(page)).toHaveAttribute('data-code', '2322');
});

test('a compiler that cannot be downloaded is reported, and can be tried again', async ({
  page,
  context,
}) => {
  await context.route('**/worker-*.js', (route) => route.fulfill({ status: 404 }));
  await page.goto('/playground');
  await expect(page.getByTestId('diagnostics')).toContainText('could not be downloaded');
  await context.unrouteAll();
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(await checked(page)).toHaveCount(0);
});

testInApp('Enter starts a new line after a finished word', async ({ page }) => {
  await visit(page, linkTo('// Kata\n'));
  await checked(page);
  await editorIn(page).press('ControlOrMeta+End');
  await page.keyboard.type('let a: string');
  await expect(
    page.getByRole('option', { selected: true, name: 'string', exact: true }),
  ).toBeVisible();
  // CodeMirror ignores Enter for the first 75 ms of a list.
  await page.waitForTimeout(150);
  await page.keyboard.press('Enter');
  await expect(editorIn(page).locator('.cm-line')).toHaveText(['// Kata', 'let a: string', '']);
});

test('Ctrl+S says where the code is kept, or that it is not', async ({ page }) => {
  const expectAnswer = async (address: string, words: string) => {
    await page.goto(address);
    await editorIn(page).press('ControlOrMeta+s');
    await expect(page.getByTestId('editor').getByRole('status')).toContainText(words);
  };
  await withoutCompiler(page);
  await expectAnswer('/playground', 'Your draft is saved');
  await expectAnswer('/classes/accessors', 'Your draft is saved');
  await expectAnswer(linkTo('let shared;'), 'in this page’s address');
  await blockStorage(page);
  await expectAnswer('/classes/accessors', 'could not be saved');
  await expectAnswer('/playground', 'could not be saved');
});
