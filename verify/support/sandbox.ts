import { chromium, FrameLocator, Page } from '@playwright/test';
import { buildSync } from 'esbuild';
import { Bundle, OutputLine } from '../../src/app/compiler/sandbox/messages';
import { findBrowser } from '../../tools/find-browser.js';
import { TEST_FLAGS } from '../../tools/test-flags.js';
import { Evaluate, openBarePage } from './bare-page';
import { FORMATTER } from './node-compiler';
import type * as SandboxPage from './sandbox-page';

/** Calls a function of sandbox-page.ts, in a blank page. */
type Call = <Name extends keyof typeof SandboxPage>(
  name: Name,
  ...args: Parameters<(typeof SandboxPage)[Name]>
) => Promise<Awaited<ReturnType<(typeof SandboxPage)[Name]>>>;

interface Sandbox {
  readonly run: (bundle: Bundle) => Promise<OutputLine[]>;
  readonly runTrusted: (bundle: Bundle) => Promise<OutputLine[]>;
}

interface PageResult {
  readonly lines: OutputLine[];
  readonly text: string;
  readonly frame: FrameLocator;
}

// Each test worker opens these when a program first needs them.
let unseen: Promise<Sandbox> | undefined;
let seen: Promise<{ page: Page; sandbox: Sandbox }> | undefined;

/** Has a blank page run programs in the app's own sandbox. */
async function installSandbox(evaluate: Evaluate): Promise<Sandbox> {
  const { outputFiles } = buildSync({
    entryPoints: ['verify/support/sandbox-page.ts'],
    bundle: true,
    globalName: 'sandbox',
    write: false,
  });
  await evaluate(`${outputFiles[0]?.text ?? ''}; void Object.assign(self, { sandbox });`);
  const call = ((name, ...args) => evaluate(`sandbox.${name}(...${JSON.stringify(args)})`)) as Call;

  await call('keepFormatter', FORMATTER);
  // Packages are sent once. Angular's are nearly a megabyte.
  const preludeIds = new Map<string, Promise<number>>();
  const run = async ({ script, prelude }: Bundle) => {
    if (prelude === undefined) return call('runInSandbox', script);
    const id = preludeIds.get(prelude) ?? call('keepPrelude', prelude);
    preludeIds.set(prelude, id);
    return call('runInFrame', script, await id);
  };
  const runTrusted = (bundle: Bundle) =>
    bundle.prelude === undefined
      ? call('runInWorker', bundle.script.split(FORMATTER))
      : run(bundle);
  return { run, runTrusted };
}

async function openPage() {
  const browser = await chromium.launch({ executablePath: await findBrowser(), args: TEST_FLAGS });
  const page = await browser.newPage();
  return { page, sandbox: await installSandbox((expression) => page.evaluate(expression)) };
}

const unseenSandbox = () => (unseen ??= openBarePage().then(installSandbox));

/** Runs a bundle to its end. Returns what it printed. */
export const execute = async (bundle: Bundle) => (await unseenSandbox()).run(bundle);

/** As `execute`, for the course's own programs, which need no frame to hold them in. */
export const executeTrusted = async (bundle: Bundle) => (await unseenSandbox()).runTrusted(bundle);

/** Runs a program that draws a page, and reads that too. `frame` stays usable until the next. */
export async function executeInPage(bundle: Bundle): Promise<PageResult> {
  const { page, sandbox } = await (seen ??= openPage());
  const lines = await sandbox.run(bundle);
  const frame = page.frameLocator('iframe');
  const text = await frame.locator('body').innerText();
  return { lines, frame, text: text.replace(/\s+/g, ' ').trim() };
}
