#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { isIPv6 } from 'node:net';
import { networkInterfaces } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { MESSAGES } from './messages.js';
import { createStaticServer } from './static-server.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const BUILD = `${ROOT}dist/kata/browser`;

/**
 * @param {string} message
 * @param {unknown[]} values
 * @returns {never}
 */
function fail(message, ...values) {
  console.error(message, ...values);
  process.exit(1);
}

/** @returns {{ port: string, host: string, help?: boolean }} */
function readArguments() {
  try {
    const { values } = parseArgs({
      options: {
        port: { type: 'string', default: '4200' },
        host: { type: 'string', default: '127.0.0.1' },
        help: { type: 'boolean', short: 'h' },
      },
    });
    // To Node, an empty host means every network.
    if (values.host) return values;
  } catch {
    // Named below, in the reader's language.
  }
  return fail(MESSAGES.badArguments, process.argv.slice(2).join(' '));
}

/**
 * What others can type, when the server listens on every network.
 * @returns {string[]}
 */
function ownAddresses() {
  return Object.values(networkInterfaces())
    .flatMap((addresses = []) => addresses.filter(({ family }) => family === 'IPv4'))
    .map(({ address }) => address);
}

/**
 * @param {string} host
 * @param {string} port
 */
function serve(host, port) {
  if (!/^\d+$/.test(port) || Number(port) > 65_535) fail(MESSAGES.badPort, port);
  if (!existsSync(`${BUILD}/index.html`)) fail(MESSAGES.notBuilt, ROOT);

  const name = isIPv6(host) ? `[${host}]` : host;
  const server = createStaticServer(BUILD);
  server.on('error', (/** @type {NodeJS.ErrnoException} */ { code }) => {
    if (code === 'EADDRINUSE') fail(MESSAGES.portTaken, port);
    fail(MESSAGES.cannotListen, `${name}:${port}`, code);
  });
  server.listen(Number(port), host, () => {
    const address = /** @type {import('node:net').AddressInfo} */ (server.address());
    const names = ['0.0.0.0', '::'].includes(host) ? ownAddresses() : [name];
    console.log(MESSAGES.running, names.map((name) => `http://${name}:${address.port}/`).join(' '));
    console.log(MESSAGES.progress);
  });
}

const { host, port, help } = readArguments();
if (help) console.log(`${MESSAGES.help}\n\n${MESSAGES.progress}`);
else serve(host, port);
