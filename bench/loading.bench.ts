import { cpSync } from 'node:fs';
import { Browser, Page } from '@playwright/test';
import { DEMO_CHAPTERS } from '../e2e/course';
import { waitForApp } from '../e2e/fixtures';
import { CHAPTER_BUDGET_BYTES, gzippedBytesToRun } from '../e2e/size';
import { expect, test as base } from './fixtures';
import { freshPage, KATA_BUILD, median, round, serve, Site } from './measure';

/** The same build without its prerendered pages, so that every address is drawn by script alone. */
const test = base.extend<{ scriptOnly: Site }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
  scriptOnly: async ({}, use, info) => {
    const directory = info.outputPath();
    cpSync(KATA_BUILD, directory, {
      recursive: true,
      filter: (path) => !path.endsWith('index.html'),
    });
    const site = await serve(directory);
    await use(site);
    site.close();
  },
});

const RUNS = 5;
const LESSON = '/classes/accessors';
const VIEWS = {
  'en, desktop': { locale: 'en-US', viewport: { width: 1280, height: 800 } },
  'ja, phone': { locale: 'ja-JP', viewport: { width: 360, height: 740 } },
};

/** 1.6 Mbit/s, a round trip of 150 ms, and a quarter of the processor's speed. */
async function slowPage(browser: Browser, view: keyof typeof VIEWS) {
  const page = await freshPage(browser, VIEWS[view]);
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Network.enable');
  await cdp.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: 150,
    downloadThroughput: 1_600_000 / 8,
    uploadThroughput: 750_000 / 8,
  });
  await cdp.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  return page;
}

async function vitals(page: Page, url: string) {
  await page.goto(url, { waitUntil: 'commit' });
  // Left alone meanwhile: looking at a page takes its slowed processor's time.
  await page.waitForTimeout(5000);
  await waitForApp(page);
  await expect(page.locator('kata-taster, .cm-editor')).toBeAttached({ timeout: 30_000 });
  return page.evaluate(() => {
    const entries = (type: string) => {
      const observer = new PerformanceObserver(() => undefined);
      observer.observe({ type, buffered: true });
      return observer.takeRecords() as (PerformanceEntry & { value: number })[];
    };
    return {
      paint: entries('largest-contentful-paint').at(-1)?.startTime ?? NaN,
      shift: entries('layout-shift').reduce((sum, { value }) => sum + value, 0),
    };
  });
}

/** From the click until the frame in the other language has been drawn. */
const timeSwitch = (page: Page) =>
  page.getByTestId('lang-toggle').evaluate(async (toggle: HTMLElement) => {
    const heading = () => document.querySelector('h1')?.textContent;
    const [before, start] = [heading(), performance.now()];
    toggle.click();
    do await new Promise(requestAnimationFrame);
    while (heading() === before);
    await new Promise((resolve) => setTimeout(resolve));
    return performance.now() - start;
  });

for (const path of ['/', LESSON]) {
  for (const view of ['en, desktop', 'ja, phone'] as const) {
    test(`${path} on a slow connection (${view})`, async ({ browser, kata, scriptOnly }) => {
      const address = (view === 'ja, phone' ? '/ja' : '') + path;
      const runs = [];
      const scriptPaints = [];
      const switches = [];
      for (let run = 1; run <= RUNS; run++) {
        const drawn = await slowPage(browser, view);
        scriptPaints.push((await vitals(drawn, scriptOnly.url + address)).paint);
        await drawn.close();

        const page = await slowPage(browser, view);
        runs.push(await vitals(page, kata.url + address));
        for (let turn = 0; turn < 8; turn++) {
          const time = await timeSwitch(page);
          // The first two meet each language for the first time.
          if (turn >= 2) switches.push(time);
          await page.waitForTimeout(700);
        }
        await page.close();
      }
      const paint = median(runs.map((run) => run.paint));
      const result = {
        largestPaintMs: round(paint),
        byScriptAloneMs: round(median(scriptPaints)),
        ratio: round(paint / median(scriptPaints), 3),
        worstLayoutShift: round(Math.max(...runs.map(({ shift }) => shift)), 4),
        repeatSwitchMs: round(median(switches)),
      };
      console.table({ [`${path} ${view}`]: result });
      expect.soft(result.ratio).toBeLessThanOrEqual(0.5);
      expect.soft(result.worstLayoutShift).toBeLessThan(0.02);
      expect.soft(result.repeatSwitchMs).toBeLessThan(200);
    });
  }
}

test('what a chapter costs', async ({ browser, kata }) => {
  const sizes: Record<string, number> = {};
  for (const chapter of DEMO_CHAPTERS) {
    const page = await freshPage(browser);
    sizes[chapter] = await gzippedBytesToRun(page, `${kata.url}/ja/${chapter}`);
    await page.close();
  }
  console.table(sizes);
  for (const [chapter, bytes] of Object.entries(sizes))
    expect.soft(bytes, chapter).toBeLessThanOrEqual(CHAPTER_BUDGET_BYTES);
});
