import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';

/**
 * Every file under a folder, as a path that starts with "/".
 * @param {string} directory
 * @returns {string[]}
 */
export function listFiles(directory) {
  return readdirSync(directory, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => relative(directory, join(parentPath, name)))
    .map((path) => `/${path.replaceAll(sep, '/')}`)
    .sort();
}

/**
 * The prerendered pages, the page that scripts draw from nothing, and the one for unknown addresses.
 * @param {string} directory
 * @param {(html: string, path: string) => string} change
 */
export function rewritePages(directory, change) {
  for (const path of listFiles(directory).filter((name) =>
    /\/(index|index\.csr|404)\.html$/.test(name),
  ))
    writeFileSync(directory + path, change(readFileSync(directory + path, 'utf8'), path));
}

/**
 * The file that starts the app.
 * @param {string} html
 */
export function mainScriptOf(html) {
  const [, main] = /<script src="([^"]+)" type="module">/.exec(html) ?? [];
  if (!main) throw new Error('A built page has no main script.');
  return main;
}
