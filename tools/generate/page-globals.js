import { readFileSync } from 'node:fs';

/** @param {string} library */
function globalsIn(library) {
  const text = readFileSync(`node_modules/typescript-6/lib/lib.${library}.d.ts`, 'utf8');
  return new Set(text.match(/(?<=^declare (?:var|function|namespace) )\w+/gm));
}

/**
 * The globals that a page has and a worker lacks. A program that uses one runs in the preview.
 * @type {import('./index.js').Generator}
 */
export const pageGlobals = {
  packages: ['typescript-6'],
  generate() {
    const inWorker = globalsIn('webworker');
    const names = [...globalsIn('dom')].filter((name) => !inWorker.has(name));
    // A worker has these too, but they do nothing useful without a page.
    names.push('requestAnimationFrame', 'location');
    return { 'page-globals.ts': `export const PAGE_GLOBALS = '${names.join(' ')}';\n` };
  },
};
