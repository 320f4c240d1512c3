import { once } from 'node:events';
import fs, { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { randomBytes } from 'node:crypto';
import { get, IncomingMessage } from 'node:http';
import { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { mock } from 'node:test';
import { expect, test } from '@playwright/test';
import { createStaticServer } from '../server/static-server.js';

let folder: string;
let server: ReturnType<typeof createStaticServer>;

test.beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'kata-'));
  mkdirSync(join(folder, 'site/a/b'), { recursive: true });
  writeFileSync(join(folder, 'outside.txt'), 'outside');
  writeFileSync(join(folder, 'site/index.html'), 'home');
  writeFileSync(join(folder, 'site/index.csr.html'), 'shell');
  writeFileSync(join(folder, 'site/a/b/index.html'), 'page');
  // More than the sockets can buffer, so that a download is still under way when it is cancelled.
  writeFileSync(join(folder, 'site/large.js'), randomBytes(20_000_000));
  server = createStaticServer(join(folder, 'site'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
});

test.afterAll(() => {
  server.close().closeAllConnections();
  rmSync(folder, { recursive: true });
});

async function request(path: string, headers = {}) {
  const { port } = server.address() as AddressInfo;
  const [response] = (await once(get({ host: '127.0.0.1', port, path, headers }), 'response')) as [
    IncomingMessage,
  ];
  return response;
}

test('every path gets its file, its page, the app or a refusal', async () => {
  for (const [path, expected] of [
    ['/', '200 home'],
    ['/a/b', '200 page'],
    ['/a/b/?q=1.5', '200 page'],
    ['/a', '200 shell'],
    ['/index.html/a', '200 shell'],
    [`/${'a'.repeat(8000)}`, '200 shell'],
    [`/${'aaa.'.repeat(2000)}!`, '404 Not Found'],
    ['/gone.js', '404 Not Found'],
    ['/%E0%A4%A', '400 Bad Request'],
    ['/%00', '400 Bad Request'],
    ['/../outside.txt', '403 Forbidden'],
  ] as const) {
    const response = await request(path);
    expect(`${String(response.statusCode)} ${await text(response)}`, path).toBe(expected);
  }
});

test('a cancelled download leaves no file open', async () => {
  const opened = mock.method(fs, 'createReadStream');
  for (const encoding of ['identity', 'gzip'])
    (await request('/large.js', { 'accept-encoding': encoding })).destroy();
  opened.mock.restore();
  await expect
    .poll(() => opened.mock.calls.map(({ result }) => result?.closed))
    .toEqual([true, true]);
});
