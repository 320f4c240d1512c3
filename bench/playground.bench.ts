import { readFileSync } from 'node:fs';
import { Browser, Page } from '@playwright/test';
import { checked, linkTo, setCode } from '../e2e/editor';
import { buildMonaco } from './build-monaco';
import { expect, test } from './fixtures';
import { freshPage, heapMegabytes, median, now, round, serve, Site, timeWhen } from './measure';

const RUNS = Number(process.env['KATA_BENCH_RUNS'] ?? 7);
const PROGRAM = 'const a: string = 1; console.log(a);';
const WITHOUT_DOM = 'const a: string = 1;';
const WRONG_LINES = [1, 2, 3].map((edit) => `const b${edit}: string = 1;`);

interface Editor {
  readonly site: Site;
  readonly pathOf: (code: string) => string;
  readonly input: string;
  readonly error: string;
}

/** Adds one wrong line after another, and times each until its error is shown. */
async function timeEdits(page: Page, error: string, lines = WRONG_LINES) {
  const times = [];
  for (const line of lines) {
    await page.waitForTimeout(300);
    const before = await page.locator(error).count();
    await page.keyboard.press('ControlOrMeta+End');
    await page.keyboard.press('Enter');
    await page.waitForTimeout(700);
    const start = await now(page);
    await page.keyboard.insertText(line);
    times.push((await timeWhen(page, error, before + 1)) - start);
  }
  return median(times);
}

async function visit(browser: Browser, editor: Editor, code: string, lines: string[]) {
  const { site, pathOf, input, error } = editor;
  const page = await freshPage(browser);
  const bytesBefore = site.bytesSent();
  await page.goto(site.url + pathOf(code), { waitUntil: 'commit' });
  const firstError = await timeWhen(page, error, 1);
  const bytes = site.bytesSent() - bytesBefore;
  await page.locator(input).click();
  const edit = await timeEdits(page, error, lines);
  await page.close();
  return { firstError, bytes, edit };
}

async function measureEditor(browser: Browser, editor: Editor) {
  return {
    ...(await visit(browser, editor, PROGRAM, WRONG_LINES)),
    mistypedName: (await visit(browser, editor, WITHOUT_DOM, ['consle.log(a);'])).edit,
  };
}

test('Kata beside Monaco', async ({ browser, kata }) => {
  const monaco = await serve(await buildMonaco());
  const runs = [];
  for (let run = 0; run < RUNS; run++) {
    runs.push({
      kata: await measureEditor(browser, {
        site: kata,
        pathOf: linkTo,
        input: '.cm-content',
        error: '.cm-lintRange-error',
      }),
      monaco: await measureEditor(browser, {
        site: monaco,
        pathOf: (code) => `/#${encodeURIComponent(code)}`,
        input: '#editor',
        error: '.squiggly-error',
      }),
    });
  }
  monaco.close();

  const rows = [];
  for (const [measure, target] of [
    ['firstError', 0.6],
    ['bytes', 0.5],
    ['mistypedName', 0.2],
    ['edit', 0.2],
  ] as const) {
    const ours = round(median(runs.map((run) => run.kata[measure])));
    const theirs = round(median(runs.map((run) => run.monaco[measure])));
    rows.push({ measure, monaco: theirs, kata: ours, ratio: round(ours / theirs, 2), target });
    expect.soft(ours / theirs, measure).toBeLessThanOrEqual(target);
  }
  console.table(rows);
});

test('the first Check of a visit answers in half a second', async ({ browser, kata }) => {
  const measure = async (lesson: string) => {
    const page = await freshPage(browser);
    await page.goto(`${kata.url}/${lesson}`);
    const check = page.getByTestId('exercise-check');
    await check.scrollIntoViewIfNeeded();
    await checked(page);
    await setCode(page, readFileSync(`src/content/${lesson}/solution.ts`, 'utf8'));
    const start = await check.evaluate((button: HTMLElement) => {
      button.click();
      return performance.now();
    });
    const end = await timeWhen(page, '[data-testid=exercise][data-state=passed]', 1);
    await page.close();
    return end - start;
  };

  const rows = [];
  for (const lesson of ['classes/accessors', 'type-level/recursive']) {
    const times = [];
    for (let run = 0; run < RUNS; run++) times.push(await measure(lesson));
    rows.push({ lesson, checkMs: round(median(times)) });
    expect.soft(median(times), lesson).toBeLessThan(500);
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
