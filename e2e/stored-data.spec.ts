import { editorIn, withoutCompiler } from './editor';
import { expect, test } from './fixtures';

// What released versions wrote. Add to these; never change them.
const VERSION_1 = {
  'kata.language': '{"version":1,"data":"ja"}',
  'kata.theme': '{"version":1,"data":"dark"}',
  'kata.progress':
    '{"version":1,"data":{"lessons":{"classes/accessors":{"draft":"let mine;","editedAt":1,"replaced":"let old;","passedWith":"let mine;"}},"lastVisited":"classes/accessors"}}',
  'kata.playground':
    '{"version":1,"data":{"current":{"code":"let kept;","options":{"target":"ES2017","strict":false}}}}',
  'kata.studio':
    '{"version":1,"data":{"current":{"duration":750,"delay":5,"easing":"steps(4)","eases":"run","keyframes":[{"offset":0,"x":1,"y":2,"scale":3,"rotate":4,"opacity":0.5,"height":"*","color":"teal"},{"offset":1}]}}}',
  'kata.workbench': '{"version":1,"data":{"ja.json:2:5465b825":[["a","甲"]]}}',
};

test('version 1 of every store opens whole', async ({ page }) => {
  await withoutCompiler(page);
  await page.goto('/assets/icon.svg');
  await page.evaluate(async (items) => {
    for (const [key, text] of Object.entries(items)) localStorage.setItem(key, text);
    const file = (name: string, text: string) => ({ name, bytes: new TextEncoder().encode(text) });
    const data = { base: file('en.json', '{"a":"A"}'), target: file('ja.json', '{}') };
    const request = indexedDB.open('kata');
    request.onupgradeneeded = () =>
      request.result.createObjectStore('workbench').put({ version: 1, data }, 'files');
    await new Promise((resolve) => (request.onsuccess = resolve));
  }, VERSION_1);

  await page.goto('/classes/accessors');
  await expect(page.locator('html')).toHaveAttribute('lang', 'ja');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(editorIn(page)).toHaveText('let mine;');
  await expect(page.getByTestId('exercise')).toHaveAttribute('data-state', 'passed');
  await page.goto('/playground');
  await expect(editorIn(page)).toHaveText('let kept;');
  await page.goto('/animations/studio');
  await expect(page.getByTestId('studio-code')).toContainText("'750ms 5ms steps(4)'");
  await expect(page.getByTestId('studio-color')).toHaveValue('teal');
  await page.goto('/i18n/workbench');
  await expect(page.getByRole('table').getByRole('textbox')).toHaveValue('甲');
});
