import { chromium, FrameLocator, Page } from '@playwright/test';
import { buildSync } from 'esbuild';
import { Bundle, OutputLine } from '../../src/app/compiler/sandbox/messages';
import { findBrowser } from '../../tools/find-browser.js';
import { TEST_FLAGS } from '../../tools/test-flags.js';
import { Evaluate, openBarePage } from './bare-page';
import { FORMATTER } from './node-compiler';
import type * as SandboxPage from './sandbox-page';

/** Where a program that needs no page runs. */
type Runner = 'runInSandbox' | 'runInWorker';
type Run = (bundle: Bundle, runner: Runner) => Promise<OutputLine[]>;

interface PageResult {
  readonly lines: OutputLine[];
  readonly text: string;
  readonly frame: FrameLocator;
}

// Each test worker opens these when a program first needs them.
let unseen: Promise<Run> | undefined;
let seen: Promise<{ page: Page; run: Run }> | undefined;

/** Has a blank page run programs in the app's own sandbox. */
async function installSandbox(evaluate: Evaluate): Promise<Run> {
  const { outputFiles } = buildSync({
    entryPoints: ['verify/support/sandbox-page.ts'],
    bundle: true,
    globalName: 'sandbox',
    write: false,
  });
  await evaluate(`${outputFiles[0]?.text ?? ''}; void Object.assign(self, { sandbox });`);
  const call = (name: keyof typeof SandboxPage, ...args: unknown[]) =>
    evaluate(`sandbox.${name}(...${JSON.stringify(args)})`);

  await call('keepFormatter', FORMATTER);
  // Packages are sent once. Angular's are nearly a megabyte.
  const preludeIds = new Map<string, Promise<unknown>>();
  return async ({ script, prelude }, runner) => {
    if (prelude === undefined) {
      const sent = runner === 'runInWorker' ? script.split(FORMATTER) : script;
      return (await call(runner, sent)) as OutputLine[];
    }
    const id = preludeIds.get(prelude) ?? call('keepPrelude', prelude);
    preludeIds.set(prelude, id);
    return (await call('runInFrame', script, await id)) as OutputLine[];
  };
}

async function openPage() {
  const browser = await chromium.launch({ executablePath: await findBrowser(), args: TEST_FLAGS });
  const page = await browser.newPage();
  return { page, run: await installSandbox((expression) => page.evaluate(expression)) };
}

/** Runs a bundle to its end. Returns what it printed. */
export async function execute(bundle: Bundle, runner: Runner = 'runInSandbox') {
  const run = await (unseen ??= openBarePage().then(installSandbox));
  return run(bundle, runner);
}

/** As `execute`, for the course's own programs, which need no frame to hold them in. */
export const executeTrusted = (bundle: Bundle) => execute(bundle, 'runInWorker');

/** Runs a program that draws a page, and reads that too. `frame` stays usable until the next. */
export async function executeInPage(bundle: Bundle): Promise<PageResult> {
  const { page, run } = await (seen ??= openPage());
  const lines = await run(bundle, 'runInSandbox');
  const frame = page.frameLocator('iframe');
  const text = await frame.locator('body').innerText();
  return { lines, frame, text: text.replace(/\s+/g, ' ').trim() };
}
