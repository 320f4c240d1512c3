import { readFileSync } from 'node:fs';
import { packages } from './packages.js';

/** What builds a downloaded project, besides the packages that its program imports. */
const TOOLS = [
  '@angular/build',
  '@angular/cli',
  '@angular/compiler',
  '@type-challenges/utils',
  'esbuild',
  'tslib',
  'typescript',
  'typescript-6',
];

const NAMES = [...packages.packages, ...TOOLS];

/** @param {string} name */
const versionOf = (name) =>
  /"version":\s*"([^"]+)"/.exec(readFileSync(`node_modules/${name}/package.json`, 'utf8'))?.[1];

/**
 * The installed version of everything that a downloaded project may depend on.
 * @type {import('./index.js').Generator}
 */
export const versions = {
  packages: NAMES,
  generate() {
    const table = Object.fromEntries(NAMES.map((name) => [name, versionOf(name)]));
    return {
      'versions.ts': `export const VERSIONS: Readonly<Record<string, string>> = ${JSON.stringify(table, null, 2)};\n`,
    };
  },
};
