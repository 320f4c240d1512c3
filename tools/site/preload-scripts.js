import { readFileSync, statSync } from 'node:fs';
import { mainScriptOf } from './site-files.js';

const PRELOAD = /<link rel="modulepreload" href="([^"]+)">/g;

/**
 * These files of a built site, and every script that they import before they can run.
 * @param {string} directory
 * @param {Iterable<string>} files
 * @returns {string[]}
 */
export function withImports(directory, files) {
  const found = new Set(files);
  for (const file of found) {
    const code = readFileSync(`${directory}/${file}`, 'utf8');
    for (const [, chunk = ''] of code.matchAll(/(?:from|import)"\.\/([^"]+)"/g)) found.add(chunk);
  }
  return [...found];
}

/**
 * Angular preloads ten chunks for the app and ten for the page, whatever their size, and each that it
 * leaves out is found a round trip late. This names them all, the largest first.
 * @param {string} html
 * @param {string} directory
 */
export function preloadScripts(html, directory) {
  const main = mainScriptOf(html);
  const script = `<script src="${main}"`;
  const named = [...html.matchAll(PRELOAD)].map(([, file = '']) => file);
  const sizeOf = (/** @type {string} */ file) => statSync(`${directory}/${file}`).size;
  const links = withImports(directory, [main, ...named])
    .sort((a, b) => sizeOf(b) - sizeOf(a))
    .map((file) => `<link rel="modulepreload" href="${file}">`);
  return html.replace(PRELOAD, '').replace(script, () => links.join('') + script);
}
