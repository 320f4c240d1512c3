import { checked, editorIn, linkTo, paste, setCode, withoutCompiler } from './editor';
import { blockStorage, expect, readClipboard, test } from './fixtures';
import { testInApp, visit } from './running-app';

test('the draft survives a reload and a reset, and typing adds no history', async ({ page }) => {
  await withoutCompiler(page);
  await page.goto('/playground');
  const entries = await page.evaluate(() => history.length);
  await setCode(page, 'const mine = 1;');
  await page.reload();
  await expect(editorIn(page)).toHaveText('const mine = 1;');
  await page.getByRole('button', { name: 'Reset' }).click();
  await expect(editorIn(page)).toContainText('interface Dish');
  await page.reload();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(editorIn(page)).toHaveText('const mine = 1;');
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

testInApp(
  'a shared link neither runs nor touches the draft, and keeps its edits in the address',
  async ({ page }) => {
    await visit(page, '/playground');
    await setCode(page, 'const mine = 1;');
    await page.goto(linkTo('console.log("theirs")'));
    await expect(editorIn(page)).toContainText('theirs');
    await checked(page);
    await expect(page.getByTestId('console')).toHaveAttribute('data-state', 'idle');
    await setCode(page, 'const edited = 1;');
    await expect(page).toHaveURL(linkTo('const edited = 1;'));
    await page.getByRole('button', { name: 'Back to my draft' }).click();
    await expect(editorIn(page)).toHaveText('const mine = 1;');
    await editorIn(page).press('ControlOrMeta+z');
    await expect(editorIn(page)).toHaveText('const mine = 1;');
    await expect(page).toHaveURL('/playground');
  },
);

testInApp(
  'official links open by pasting, and Share writes the same format',
  async ({ page, baseURL }) => {
    const link = linkTo('let a: string = null;', '?target=4&strict=false');
    await visit(page, '/playground');
    await paste(page, link.replace('/playground', 'https://www.typescriptlang.org/play/'));
    await expect(editorIn(page)).toHaveText('let a: string = null;');
    await expect(await checked(page)).toHaveCount(0);
    await page.getByTestId('share').click();
    const shared = new URL(await readClipboard(page));
    expect(shared.origin + shared.pathname).toBe(`${baseURL ?? ''}/playground`);
    expect(shared.hash).toBe(link.slice(link.indexOf('#')));
    expect(Object.fromEntries(shared.searchParams)).toMatchObject({
      target: '4',
      strict: 'false',
      noImplicitReturns: 'true',
    });
    await expect(page.getByRole('link', { name: 'Open in TypeScript Playground' })).toHaveAttribute(
      'href',
      /strictNullChecks=false.*target=4/,
    );
  },
);

testInApp('the options form shows what a link and the code have set', async ({ page }) => {
  const code = '// @strict: false\n// @strcit\nfunction f(x) {}';
  await visit(page, `/playground?noUnusedLocals=true#src=${encodeURIComponent(code)}`);
  await expect(await checked(page)).toHaveText([/TS6133/]);
  await expect(page.getByTestId('note')).toHaveText(/Line 2.*“strcit” is not a compiler option/);
  await page.getByText('Compiler options', { exact: true }).click();
  await expect(page.getByLabel('strict', { exact: true })).toBeDisabled();
  await expect(page.getByLabel('noImplicitAny')).not.toBeChecked();
  await page.getByRole('button', { name: 'Remove noUnusedLocals: true' }).click();
  await expect(page.getByTestId('diagnostic')).toHaveCount(0);
});

testInApp('damaged links and oversized code are refused, and nothing is lost', async ({ page }) => {
  await visit(page, '/playground#code/%E0%A4%A');
  await expect(page.getByRole('alert')).toContainText('damaged');
  await page.goto('/playground#example/hello-world');
  await expect(page.getByRole('alert')).toContainText('kept on the official TypeScript site');
  await page.goto(linkTo('a'.repeat(600_000)));
  await expect(page.getByRole('alert')).toContainText('more than 500 kB');
  await paste(page, 'a'.repeat(600_000));
  await expect(page.getByTestId('editor').getByRole('alert')).toContainText('larger than 500 kB');
  await expect(editorIn(page)).toContainText('interface Dish');
});

test('with storage blocked it works, and says that it is not saving', async ({ page }) => {
  await blockStorage(page);
  await page.goto('/playground');
  await setCode(page, 'const a: string = 1;');
  await expect(await checked(page)).toHaveCount(1);
  await expect(page.getByRole('alert')).toContainText('not being saved');
});
