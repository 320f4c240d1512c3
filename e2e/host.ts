import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { AddressInfo } from 'node:net';
import { createStaticServer } from '../server/static-server.js';

export const SUB_PATH = '/class/kata/';
export const SUB_PATH_OUTPUT = 'dist/sub-path';

const sha1 = (text: string) => createHash('sha1').update(text).digest('hex');

/** A static host that has Kata under a sub-path and nothing outside it, and that a test can redeploy or unplug. */
export class Host {
  private site = createStaticServer(`${SUB_PATH_OUTPUT}/browser`);
  private readonly server = createServer((request, response) => {
    if (!request.url?.startsWith(SUB_PATH)) {
      this.strays.push(request.url);
      response.writeHead(404).end();
      return;
    }
    this.served.add((request.url = request.url.slice(SUB_PATH.length - 1)).replace(/\?.*/, ''));
    this.site.emit('request', request, response);
  });

  readonly served = new Set<string>();
  readonly strays: unknown[] = [];
  url = '';

  async start() {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}${SUB_PATH}`;
  }

  stop() {
    this.server.close().closeAllConnections();
  }

  /** Serves a copy of the build in which every script has a new name, and the old ones are gone. */
  deployNewScripts(directory: string) {
    cpSync(`${SUB_PATH_OUTPUT}/browser`, directory, { recursive: true });
    const rename = (text: string) => text.replace(/-[A-Z\d]{4}([A-Z\d]{4}\.js)/g, '-NEXT$1');
    let manifest = rename(readFileSync(`${directory}/ngsw.json`, 'utf8'));
    for (const file of readdirSync(directory).filter((name) => /\.(js|html)$/.test(name))) {
      const before = readFileSync(`${directory}/${file}`, 'utf8');
      rmSync(`${directory}/${file}`);
      writeFileSync(`${directory}/${rename(file)}`, rename(before));
      manifest = manifest.replace(sha1(before), sha1(rename(before)));
    }
    writeFileSync(`${directory}/ngsw.json`, manifest);
    this.site = createStaticServer(directory);
  }

  /** Serves a copy of the build in which one file has changed, as the next release would. */
  deploy(directory: string, file: string, change: (text: string) => string) {
    cpSync(`${SUB_PATH_OUTPUT}/browser`, directory, { recursive: true });
    const before = readFileSync(`${directory}/${file}`, 'utf8');
    const manifest = readFileSync(`${directory}/ngsw.json`, 'utf8');
    writeFileSync(`${directory}/${file}`, change(before));
    writeFileSync(`${directory}/ngsw.json`, manifest.replace(sha1(before), sha1(change(before))));
    this.site = createStaticServer(directory);
  }
}
