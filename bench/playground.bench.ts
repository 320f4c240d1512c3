import { Browser, Page } from '@playwright/test';
import { linkTo } from '../e2e/editor';
import { buildMonaco } from './build-monaco';
import { expect, test } from './fixtures';
import { freshPage, heapMegabytes, median, now, round, serve, Site, timeWhen } from './measure';

const RUNS = 7;
const EDITS = 3;
const KATA_ERROR = '.cm-lintRange-error';

/** Adds one wrong line after another, and times each until its error is shown. */
async function timeEdits(page: Page, error: string) {
  const times = [];
  for (let edit = 1; edit <= EDITS; edit++) {
    await page.waitForTimeout(300);
    const before = await page.locator(error).count();
    await page.keyboard.press('ControlOrMeta+End');
    await page.keyboard.press('Enter');
    await page.waitForTimeout(700);
    const start = await now(page);
    await page.keyboard.insertText(`const b${edit}: string = 1;`);
    times.push((await timeWhen(page, error, before + 1)) - start);
  }
  return median(times);
}

async function visit(browser: Browser, site: Site, path: string, editor: string, error: string) {
  const page = await freshPage(browser);
  const bytesBefore = site.bytesSent();
  await page.goto(site.url + path, { waitUntil: 'commit' });
  const firstError = await timeWhen(page, error, 1);
  const bytes = site.bytesSent() - bytesBefore;
  await page.locator(editor).click();
  const edit = await timeEdits(page, error);
  await page.close();
  return { firstError, bytes, edit };
}

test('Kata beside Monaco', async ({ browser, kata }) => {
  const monaco = await serve(await buildMonaco());
  const runs = [];
  for (let run = 0; run < RUNS; run++) {
    runs.push({
      kata: await visit(browser, kata, linkTo('const a: string = 1;'), '.cm-content', KATA_ERROR),
      monaco: await visit(browser, monaco, '/', '#editor', '.squiggly-error'),
      withDom: await visit(
        browser,
        kata,
        linkTo('const a: string = 1; console.log(a);'),
        '.cm-content',
        KATA_ERROR,
      ),
    });
  }
  monaco.close();

  const rows = [];
  for (const [measure, target] of [
    ['firstError', 0.6],
    ['bytes', 0.6],
    ['edit', 0.2],
  ] as const) {
    const [ours = NaN, theirs = NaN, withDom = NaN] = [
      runs.map((run) => run.kata[measure]),
      runs.map((run) => run.monaco[measure]),
      runs.map((run) => run.withDom[measure]),
    ].map((values) => round(median(values)));
    rows.push({
      measure,
      monaco: theirs,
      kata: ours,
      ratio: round(ours / theirs, 2),
      target,
      withDom,
    });
    expect.soft(ours / theirs, measure).toBeLessThanOrEqual(target);
  }
  console.table(rows);
});

test('time and memory grow no faster than the program', async ({ browser, kata }) => {
  const measure = async (lines: number) => {
    const code = Array.from({ length: lines }, (_, n) =>
      n % 2
        ? `export const total${n} = (all: Dish${n - 1}[]) => all.map((d) => d.yen * ${n}).reduce((a, b) => a + b, 0);`
        : `interface Dish${n} { name: string; yen: number }`,
    ).join('\n');
    const page = await browser.newPage();
    await page.goto(kata.url + linkTo(code));
    await timeWhen(page, '[data-testid=diagnostics][data-state=ready]', 1);
    await page.locator('.cm-content').focus();
    const editMs = round(await timeEdits(page, '[data-testid=diagnostic]'));
    const heapMb = round(
      (await heapMegabytes(browser, 'worker')) + (await heapMegabytes(browser, 'page')),
      1,
    );
    await page.close();
    return { lines, editMs, heapMb };
  };
  const [small, large] = [await measure(200), await measure(2000)];

  console.table([small, large]);
  expect.soft(large.editMs / small.editMs).toBeLessThanOrEqual(10);
  expect.soft(large.heapMb / small.heapMb).toBeLessThanOrEqual(10);
});
