import { chromium, FrameLocator, Page } from '@playwright/test';
import { buildSync } from 'esbuild';
import { Bundle, OutputLine } from '../../src/app/compiler/sandbox/messages';
import { findBrowser, TEST_FLAGS } from '../../tools/find-browser.js';
import type * as SandboxPage from './sandbox-page';

declare const sandbox: typeof SandboxPage;

interface PageResult {
  readonly lines: OutputLine[];
  readonly text: string;
  readonly frame: FrameLocator;
}

let opened: Promise<Page> | undefined;

/** The packages that the page has been sent, by their script. Angular's is nearly a megabyte. */
const preludeIds = new Map<string, Promise<number>>();

/** One blank page for each test worker, opened when a program first needs it. */
async function openPage() {
  const browser = await chromium.launch({ executablePath: await findBrowser(), args: TEST_FLAGS });
  const page = await browser.newPage();
  const { outputFiles } = buildSync({
    entryPoints: ['verify/support/sandbox-page.ts'],
    bundle: true,
    globalName: 'sandbox',
    write: false,
  });
  await page.addScriptTag({ content: outputFiles[0]?.text });
  return page;
}

/** Runs a bundle to its end, in the app's own sandbox. Returns what it printed. */
export async function execute({ script, prelude }: Bundle): Promise<OutputLine[]> {
  const page = await (opened ??= openPage());
  if (prelude === undefined) return page.evaluate((script) => sandbox.runInWorker(script), script);
  const id = preludeIds.get(prelude) ?? page.evaluate((text) => sandbox.keepPrelude(text), prelude);
  preludeIds.set(prelude, id);
  return page.evaluate((run) => sandbox.runInFrame(run.script, run.id), { script, id: await id });
}

/** Runs a program that draws a page, and reads that too. `frame` stays usable until the next. */
export async function executeInPage(bundle: Bundle): Promise<PageResult> {
  const lines = await execute(bundle);
  const frame = (await (opened ??= openPage())).frameLocator('iframe');
  const text = await frame.locator('body').innerText();
  return { lines, frame, text: text.replace(/\s+/g, ' ').trim() };
}
