import { Browser } from '@playwright/test';
import { expect, test } from './fixtures';
import { freshPage, heapMegabytes, median, round, Site, timeWhen } from './measure';

const RUNS = 5;
const KEYSTROKES = 120;

/** Nested three deep. The translation lacks one key in a hundred. */
function languageFile(name: 'en' | 'ja', keys: number) {
  const tree: Record<string, Record<string, Record<string, string>>> = {};
  for (let key = 0; key < keys; key++) {
    if (name === 'ja' && key % 100 === 0) continue;
    const section = ((tree[`page${Math.floor(key / 200)}`] ??= {})[`part${key % 10}`] ??= {});
    section[`message${key}`] =
      name === 'en'
        ? `Order ${key} is ready for {{name}}`
        : `{{name}} 様のご注文 ${key} ができました`;
  }
  const buffer = Buffer.from(JSON.stringify(tree, null, 2));
  return { name: `${name}.json`, mimeType: 'application/json', buffer };
}

async function visit(browser: Browser, kata: Site, keys: number) {
  const page = await freshPage(browser);
  await page.goto(`${kata.url}/i18n/workbench`, { waitUntil: 'networkidle' });
  const heapBefore = await heapMegabytes(browser, 'page');
  const picked = await page.evaluateHandle(() => {
    const picked = { at: NaN };
    addEventListener('change', () => (picked.at = performance.now()), { capture: true });
    return picked;
  });
  const files = [languageFile('en', keys), languageFile('ja', keys)];
  await page.getByTestId('workbench-base').setInputFiles(files);
  const shownAt = await timeWhen(page, `[data-missing="${keys / 100}"]`, 1);
  const findings = shownAt - (await picked.jsonValue()).at;
  const heap = (await heapMegabytes(browser, 'page')) - heapBefore;

  const field = page.getByRole('table').getByRole('textbox').first();
  await field.focus();
  const typing = await field.evaluate(async (field: HTMLTextAreaElement, keystrokes) => {
    const start = await new Promise(requestAnimationFrame);
    let now = start;
    for (let typed = 0; typed < keystrokes; typed++) {
      field.value += 'あ';
      field.dispatchEvent(new Event('input'));
      now = await new Promise(requestAnimationFrame);
    }
    return (1000 * keystrokes) / (now - start);
  }, KEYSTROKES);
  await expect(page.getByTestId('workbench-preview')).toContainText('あ'.repeat(KEYSTROKES));
  await page.close();
  return { findings, heap, typing };
}

test('the workbench at 2,000 and 20,000 keys', async ({ browser, kata }) => {
  const measure = async (keys: number) => {
    const runs = [];
    for (let run = 0; run < RUNS; run++) runs.push(await visit(browser, kata, keys));
    return {
      findingsMs: round(median(runs.map(({ findings }) => findings))),
      heapMB: round(median(runs.map(({ heap }) => heap)), 1),
      typingFramesASecond: round(median(runs.map(({ typing }) => typing)), 1),
    };
  };
  const [small, large] = [await measure(2000), await measure(20_000)];
  console.table({ '2,000 keys': small, '20,000 keys': large });

  expect(large.findingsMs).toBeLessThanOrEqual(1000);
  expect(large.typingFramesASecond).toBeGreaterThanOrEqual(55);
  expect(large.findingsMs / small.findingsMs).toBeLessThanOrEqual(10);
  expect(large.heapMB / small.heapMB).toBeLessThanOrEqual(10);
});
