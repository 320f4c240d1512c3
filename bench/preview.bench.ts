import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { Browser, Page } from '@playwright/test';
import { linkTo } from '../e2e/editor';
import { unpackProject } from '../verify/support/unpack-project';
import { expect, test } from './fixtures';
import { freshPage, heapMegabytes, median, round, Site } from './measure';

const RUNS = Number(process.env['KATA_BENCH_RUNS'] ?? 7);
/** 200 at the usual number of runs. */
const EDITS = Math.ceil((200 * RUNS) / 7);
const PAUSE_MS = 700;

/** Its last line is edited. The template is inline, so that both sides compile the one file again. */
const HEAD = `import { Component, computed, signal } from '@angular/core';

export class Dish {
  constructor(readonly name: string, readonly yen: number) {}
}

export class Till {
  readonly dishes = signal([new Dish('Soba', 900), new Dish('Sushi', 7200)]);
  readonly total = computed(() => this.dishes().reduce((sum, { yen }) => sum + yen, 0));
}

`;
const lastLine = (edit: number, member = 'total') =>
  `@Component({ selector: 'app-root', template: \`<p>${edit}: {{ ${member}() }}</p><ul>@for (dish of dishes(); track dish) { <li>{{ dish.name }}</li> }</ul>\` }) export class App extends Till {}`;

const ERROR = '[data-testid=diagnostics][data-state=ready] [data-testid=diagnostic]';
const PREVIEW = '[data-testid=preview][data-state=ready]';

async function openPreview(browser: Browser, kata: Site) {
  // The service worker's caching is no part of a first preview.
  const page = await freshPage(browser, { serviceWorkers: 'block' });
  await page.goto(kata.url + linkTo(HEAD + lastLine(0)));
  await page.locator('[data-testid=diagnostics][data-state=ready]').waitFor();
  await page.getByTestId('run').click();
  await page.locator(PREVIEW).waitFor();
  return page;
}

/** Replaces the last line, and gives the time until `selector` matches again. */
async function timeEdit(page: Page, line: string, selector: string) {
  await page.locator('.cm-content').focus();
  await page.keyboard.press('ControlOrMeta+a');
  return page.locator('.cm-content').evaluate(
    (editor, [text, selector]) =>
      new Promise<number>((resolve) => {
        const start = performance.now();
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', text);
        editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
        const look = () =>
          document.querySelector(selector)
            ? resolve(performance.now() - start)
            : requestAnimationFrame(look);
        requestAnimationFrame(look);
      }),
    [HEAD + line, selector] as const,
  );
}

/** Downloads the open program and starts `ng serve` on it. */
async function serveDownload(page: Page) {
  const download = page.waitForEvent('download');
  await page.getByTestId('download-project').click();
  const folder = unpackProject(
    readFileSync(await (await download).path()),
    test.info().outputPath(),
  );
  const cli = `${process.cwd()}/node_modules/@angular/cli/bin/ng.js`;
  const server = spawn('node', [cli, 'serve', '--port', '0'], { cwd: folder });
  let log = '';
  let onOutput = (): void => undefined;
  for (const stream of [server.stdout, server.stderr])
    stream.on('data', (text: Buffer) => {
      log += stripVTControlCharacters(text.toString());
      onOutput();
    });
  const printed = (pattern: RegExp) =>
    new Promise<void>((resolve) => (onOutput = () => pattern.test(log) && resolve()));
  return {
    started: () => expect.poll(() => log, { timeout: 60_000 }).toMatch(/Local: +http/),
    stop: () => server.kill(),
    /** From saving the file until the server reports `outcome`. No browser has reloaded by then. */
    timeRebuild: async (line: string, outcome: RegExp) => {
      log = '';
      const start = performance.now();
      writeFileSync(`${folder}/src/app/input.ts`, HEAD + line);
      await printed(outcome);
      return performance.now() - start;
    },
  };
}

test('a first preview, and edits beside ng serve', async ({ browser, kata }) => {
  const page = await openPreview(browser, kata);
  const bytes = kata.bytesSent();
  const server = await serveDownload(page);
  const runs = [];
  try {
    await server.started();
    const afterPause = (measure: () => Promise<number>) =>
      page.waitForTimeout(PAUSE_MS).then(measure);
    // The first round warms both sides, and is left out.
    for (let run = 1; run <= RUNS + 1; run++) {
      const [wrong, right] = [lastLine(run, 'totl'), lastLine(run)];
      runs.push({
        error: {
          kata: await afterPause(() => timeEdit(page, wrong, ERROR)),
          ngServe: await afterPause(() => server.timeRebuild(wrong, /TS2551/)),
        },
        preview: {
          kata: await afterPause(() => timeEdit(page, right, PREVIEW)),
          ngServe: await afterPause(() => server.timeRebuild(right, /generation complete/)),
        },
      });
      await expect(page.locator(PREVIEW).frameLocator('iframe').locator('p')).toHaveText(
        `${run}: 8100`,
      );
    }
  } finally {
    server.stop();
  }

  const rows = [];
  for (const [measure, target] of [
    ['error', 0.3],
    ['preview', 0.6],
  ] as const) {
    const ours = round(median(runs.slice(1).map((run) => run[measure].kata)));
    const ngServe = round(median(runs.slice(1).map((run) => run[measure].ngServe)));
    rows.push({ measure, ngServe, kata: ours, ratio: round(ours / ngServe, 2), target });
    expect.soft(ours / ngServe, measure).toBeLessThanOrEqual(target);
  }
  console.table(rows);
  console.table([{ firstPreviewMb: round(bytes / 1e6, 2), target: 2.2 }]);
  expect.soft(bytes).toBeLessThanOrEqual(2.2e6);
  await page.close();
});

test('memory is level after many edits', async ({ browser, kata }) => {
  const page = await openPreview(browser, kata);
  const rows = [];
  let edits = 0;
  // The first quarter fills caches and compiles the compiler's own code.
  for (const until of [Math.ceil(EDITS / 4), EDITS]) {
    while (edits < until) await timeEdit(page, lastLine(++edits), PREVIEW);
    const workerMb = round(await heapMegabytes(browser, 'worker'), 1);
    const pageMb = round(await heapMegabytes(browser, 'page'), 1);
    rows.push({ edits, workerMb, pageMb, frames: await page.locator('iframe').count() });
  }
  console.table(rows);
  const [early = NaN, late = NaN] = rows.map(({ workerMb, pageMb }) => workerMb + pageMb);
  expect.soft(late / early).toBeLessThanOrEqual(1.1);
  expect.soft(rows.at(-1)?.frames).toBeLessThanOrEqual(2);
  await page.close();
});
