import { once } from 'node:events';
import { AddressInfo, Socket } from 'node:net';
import { Browser, BrowserContextOptions, Page } from '@playwright/test';
import { createStaticServer } from '../server/static-server.js';

export const KATA_BUILD = 'dist/kata/browser';

export interface Site {
  readonly url: string;
  /** Every byte sent so far, headers included. */
  bytesSent(): number;
  close(): void;
}

export async function serve(directory: string): Promise<Site> {
  const server = createStaticServer(directory).listen(0, '127.0.0.1');
  // The figures are for gzip, which every host has. Chromium would ask for Brotli.
  server.prependListener('request', ({ headers }) => (headers['accept-encoding'] = 'gzip'));
  const sockets: Socket[] = [];
  server.on('connection', (socket: Socket) => sockets.push(socket));
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    bytesSent: () => sockets.reduce((sum, socket) => sum + socket.bytesWritten, 0),
    close: () => {
      server.close().closeAllConnections();
    },
  };
}

/** A page with a cold cache, once the browser has finished opening its window and left the cores free. */
export async function freshPage(browser: Browser, options?: BrowserContextOptions): Promise<Page> {
  const page = await browser.newPage(options);
  await page.waitForTimeout(1000);
  return page;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
}

export const round = (value: number, digits = 0): number => Number(value.toFixed(digits));

/** The page's clock at the first frame on which `selector` has `count` matches. */
export async function timeWhen(page: Page, selector: string, count: number): Promise<number> {
  const time = await page.waitForFunction(
    ([selector, count]) =>
      document.querySelectorAll(selector).length === count && performance.now(),
    [selector, count] as const,
    { timeout: 60_000 },
  );
  return Number(await time.jsonValue());
}

export const now = (page: Page): Promise<number> => page.evaluate(() => performance.now());

/** Megabytes in use after garbage collection, in the one page or worker that is open. */
export async function heapMegabytes(browser: Browser, type: 'page' | 'worker'): Promise<number> {
  const cdp = await browser.newBrowserCDPSession();
  const { targetInfos } = await cdp.send('Target.getTargets');
  const targetId =
    targetInfos.find((target) => target.type === type && target.url.startsWith('http'))?.targetId ??
    '';
  const { sessionId } = await cdp.send('Target.attachToTarget', { targetId, flatten: false });
  let lastId = 0;
  const call = (method: string): Promise<{ usedSize: number }> =>
    new Promise((resolve) => {
      const id = ++lastId;
      cdp.on('Target.receivedMessageFromTarget', ({ message }) => {
        const reply = JSON.parse(message) as { id?: number; result: { usedSize: number } };
        if (reply.id === id) resolve(reply.result);
      });
      void cdp.send('Target.sendMessageToTarget', {
        sessionId,
        message: JSON.stringify({ id, method }),
      });
    });
  await call('HeapProfiler.collectGarbage');
  const { usedSize } = await call('Runtime.getHeapUsage');
  await cdp.detach();
  return usedSize / 1e6;
}
