import puppeteer, { TargetType } from 'puppeteer-core';
import { findBrowser } from '../../tools/find-browser.js';
import { TEST_FLAGS } from '../../tools/test-flags.js';

/** Gives the value of an expression in a page, once it has settled. */
export type Evaluate = (expression: string) => Promise<unknown>;

/**
 * A blank page that can only evaluate. Playwright's pages attach to each frame and worker that they
 * start, which adds two fifths to the cost of running a small program.
 */
export async function openBarePage(): Promise<Evaluate> {
  const browser = await puppeteer.launch({
    executablePath: await findBrowser(),
    args: [...TEST_FLAGS, '--no-sandbox'],
    pipe: true,
    targetFilter: (target) => target.type() === TargetType.BROWSER,
    waitForInitialPage: false,
  });
  const root = await browser.target().createCDPSession();
  const { targetId } = await root.send('Target.createTarget', { url: 'about:blank' });
  const { targetInfo } = await root.send('Target.getTargetInfo', { targetId });
  const page = await root.connection()?.createSession(targetInfo);
  if (!page) throw new Error('The browser has closed');

  return async (expression) => {
    const { result, exceptionDetails } = await page.send('Runtime.evaluate', {
      expression,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) throw new Error(result.description);
    return result.value as unknown;
  };
}
