import { once } from 'node:events';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, IncomingMessage, ServerResponse } from 'node:http';
import { AddressInfo } from 'node:net';
import { sep } from 'node:path';
import send from 'send';
import { EXPLAINED_ERRORS } from '../src/app/course/error-pages';
import { LESSONS } from '../src/app/course/lessons';
import { placeSite, readPlace, writeServiceWorkerManifest } from '../tools/site/place-site.js';
import { listFiles } from '../tools/site/site-files.js';
import { expect, test as base } from './fixtures';

export const BUILD = 'dist/kata/browser';
export const SUB_PATH = '/class/kata/';
export const SITE_URL = `https://example.org${SUB_PATH}`;

const OWN_FOLDERS = new Set([
  ...LESSONS.map(({ path }) => path).filter((path) => path !== 'classes/accessors'),
  ...EXPLAINED_ERRORS.map(({ id }) => `errors/${id}`),
]);

const isSampled = (path: string) => !OWN_FOLDERS.has(path.split(sep).slice(-2).join('/'));

/** Megabytes that the service worker would spend seconds hashing, and that no test of a host reads. */
const BULK = /(documented-libraries|other-libraries|package-zod)-\w+\.json$/;

/**
 * A static host with no rewrite rules, like GitHub Pages: a folder's address gains a slash, and one
 * with no file gets 404.html. A test can redeploy or unplug it.
 */
export class Host {
  private readonly server = createServer((request, response) => this.answer(request, response));

  readonly served: string[] = [];
  readonly strays: unknown[] = [];
  url = '';
  /** While set, every connection is dropped. */
  isDown = false;

  constructor(
    public directory: string,
    private readonly basePath: string,
  ) {}

  async start() {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}${this.basePath}`;
  }

  stop() {
    this.server.close().closeAllConnections();
  }

  /** Serves a changed copy of the site, as another release would be. */
  async deploy(change: (directory: string) => void, workerConfig?: string) {
    const directory = base.info().outputPath('release');
    cpSync(this.directory, directory, { recursive: true });
    change(directory);
    await writeServiceWorkerManifest(directory, this.basePath, workerConfig);
    this.directory = directory;
  }

  private answer(request: IncomingMessage, response: ServerResponse) {
    if (this.isDown) {
      response.destroy();
      return;
    }
    const { pathname, search } = new URL(request.url ?? '', this.url);
    if (!pathname.startsWith(this.basePath)) {
      this.strays.push(request.url);
      response.writeHead(404).end();
      return;
    }
    const path = pathname.slice(this.basePath.length - 1);
    const notFound = () =>
      response
        .writeHead(404, { 'Content-Type': 'text/html' })
        .end(readFileSync(`${this.directory}/404.html`));
    this.served.push(path);
    send(request, path, { root: this.directory })
      .on('directory', () => response.writeHead(301, { Location: `${pathname}/${search}` }).end())
      .on('error', notFound)
      .pipe(response);
  }
}

/** Gives every script a name with `-NEXT` in it. The old ones are gone. */
export function renameScripts(directory: string) {
  // Numbered, because two hashes can share any part of themselves.
  const newHashes = new Map<string, string>();
  const rename = (text: string) =>
    text.replace(/(?<=-)[A-Za-f\d]{8}(?=\.js)/g, (hash) => {
      const next = newHashes.get(hash) ?? `NEXT${String(newHashes.size).padStart(4, '0')}`;
      newHashes.set(hash, next);
      return next;
    });
  for (const file of listFiles(directory).filter((name) =>
    /\.(js|html)$|^\/compiler\//.test(name),
  )) {
    const text = readFileSync(directory + file, 'utf8');
    rmSync(directory + file);
    writeFileSync(directory + rename(file), rename(text));
  }
}

export const replaceIn = (file: string, before: string, after: string) => (directory: string) =>
  writeFileSync(
    `${directory}/${file}`,
    readFileSync(`${directory}/${file}`, 'utf8').replace(before, after),
  );

/**
 * `site` is the build, moved to `SITE_URL`, with the page and files of only one lesson. `host` serves
 * it, or with `isAtRoot` the build itself.
 */
export const test = base.extend<{ host: Host; isAtRoot: boolean }, { site: string }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
    async ({}, use, { project, workerIndex }) => {
      const directory = `${project.outputDir}/site-${workerIndex}`;
      cpSync(BUILD, directory, { recursive: true, filter: isSampled });
      for (const file of listFiles(directory).filter((name) => BULK.test(name)))
        writeFileSync(directory + file, '{}');
      await placeSite(directory, readPlace(undefined, SITE_URL));
      await use(directory);
      rmSync(directory, { recursive: true });
    },
    { scope: 'worker' },
  ],
  isAtRoot: [false, { option: true }],
  host: async ({ site, isAtRoot }, use) => {
    const host = isAtRoot ? new Host(BUILD, '/') : new Host(site, SUB_PATH);
    await host.start();
    await use(host);
    host.stop();
    expect(host.strays).toEqual([]);
  },
});
