import { execSync, spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { BUILD } from './host';

// The server that every other test uses is this same command.
function kata(args: string[], LC_ALL = 'en_US.UTF-8') {
  const { status, stdout, stderr } = spawnSync('node', ['server/kata.js', ...args], {
    encoding: 'utf8',
    env: { ...process.env, LC_ALL },
    timeout: 20_000,
  });
  return `${String(status)} ${stdout}${stderr}`;
}

test('kata explains itself, in the system’s language', () => {
  expect(kata(['--help'])).toMatch(/^0 .*Usage: kata \[--port N\] \[--host H\]/s);
  expect(kata(['--help'])).toContain('progress separately for each address');
  expect(kata(['--help'], 'ja_JP.UTF-8')).toContain('使い方');
});

test('kata names a bad argument or a taken port', ({ baseURL }) => {
  const { port } = new URL(baseURL ?? '');
  expect(kata(['--port', port])).toBe(
    `1 Port ${port} is already in use. Choose another with --port.\n`,
  );
  expect(kata(['--port', '70000'])).toMatch(/^1 --port needs a whole number/);
  expect(kata(['--prot', '1'])).toMatch(/^1 Could not understand "--prot 1"/);
  expect(kata(['--host='])).toMatch(/^1 Could not understand/);
});

test('kata compresses, serves deep links, and does not pass the page off as a script', async ({
  request,
}) => {
  const headers = { 'accept-encoding': 'gzip' };
  for (const path of ['/classes/accessors', '/content/classes/accessors/examples.ts']) {
    expect((await request.get(path, { headers })).headers()).toMatchObject({
      'content-encoding': 'gzip',
      'cache-control': 'no-cache',
    });
  }
  expect((await request.get('/chunk-GONEGONE.js')).status()).toBe(404);
});

test('kata serves each address its own page, and an unknown one the app', async ({ request }) => {
  for (const path of ['/ja/enums', '/ja/enums/', '/ja/enums?note=x'])
    expect(await (await request.get(path)).text()).toContain('<title>列挙型 · Kata');
  expect(await (await request.get('/nowhere')).text()).toContain('<kata-shell></kata-shell>');
});

test('kata outlives a malformed request', async ({ request }) => {
  expect((await request.get('/', { headers: { range: 'bytes=10-5' } })).status()).toBe(200);
  await request.get('/%E0%A4%A');
  expect((await request.get('/')).status()).toBe(200);
});

test('the package holds the command and the built app, and no source', () => {
  // Even a dry run compresses every file, so it gets a checkout with few of them.
  const cwd = test.info().outputPath();
  const source = ['src/main.ts', 'e2e/host.ts'];
  for (const path of ['package.json', '.gitignore', 'server', `${BUILD}/index.html`, ...source])
    cpSync(path, `${cwd}/${path}`, { recursive: true });
  const pack = 'npm pack --dry-run --ignore-scripts --json';
  const listing = execSync(pack, { cwd, encoding: 'utf8' });
  const [packed] = JSON.parse(listing) as { files: { path: string }[] }[];
  const paths = packed?.files.map(({ path }) => path);
  expect(paths).toEqual(expect.arrayContaining(['server/kata.js', 'dist/kata/browser/index.html']));
  expect(paths?.filter((path) => /^(src|e2e)\//.test(path))).toEqual([]);
});
