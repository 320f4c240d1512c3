import { Browser, chromium, Page } from '@playwright/test';
import { buildSync } from 'esbuild';
import { Bundle, OutputLine } from '../../src/app/compiler/sandbox/messages';
import { PageFrame } from '../../src/app/compiler/sandbox/page-frame';
import { findBrowser, QUIET_FLAGS } from '../../tools/find-browser.js';

/** What the blank page has been given, and the frame that it last opened. */
interface Sandbox {
  PageFrame: typeof PageFrame;
  frame?: PageFrame;
}
declare const sandbox: Sandbox;

/** A page whose timers go on for ever is read after this. */
const PATIENCE_MS = 15_000;

let opened: Promise<{ browser: Browser; page: Page }> | undefined;

/** One blank page for each test worker, opened when a program first needs it. */
async function openPage() {
  const browser = await chromium.launch({ executablePath: await findBrowser(), args: QUIET_FLAGS });
  const page = await browser.newPage();
  const { outputFiles } = buildSync({
    stdin: {
      contents: `import { PageFrame } from './src/app/compiler/sandbox/page-frame'; self.sandbox = { PageFrame };`,
      resolveDir: '.',
    },
    bundle: true,
    write: false,
  });
  await page.addScriptTag({ content: outputFiles[0]?.text });
  return { browser, page };
}

/** Runs a program that needs a page in the app's own frame, in Chromium. `frame` stays usable until the next. */
export async function executeInPage({ script, prelude = '' }: Bundle) {
  const { page } = await (opened ??= openPage());
  const { lines, end } = await page.evaluate(
    ([script, prelude, patience]) =>
      new Promise<{ lines: OutputLine[]; end: string }>((resolve) => {
        const lines: OutputLine[] = [];
        sandbox.frame?.close();
        const frame = (sandbox.frame = new sandbox.PageFrame(document.body, prelude));
        frame.element.style.height = '40rem';
        frame.setLook({ theme: 'light', language: 'en' });
        frame.run(script, (message) => {
          if ('text' in message) lines.push(message);
          else if (['done', 'timeout', 'flood'].includes(message.kind))
            resolve({ lines, end: message.kind });
        });
        setTimeout(() => resolve({ lines, end: 'expired' }), patience);
      }),
    [script, prelude, PATIENCE_MS] as const,
  );
  if (end !== 'done') throw new Error(`The program did not finish: ${end}`);
  const frame = page.frameLocator('iframe');
  const text = await frame.locator('body').innerText();
  return { lines, frame, text: text.replace(/\s+/g, ' ').trim() };
}
