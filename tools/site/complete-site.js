import { createHash } from 'node:crypto';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { preloadScripts } from './preload-scripts.js';
import { listFiles, rewritePages } from './site-files.js';

/**
 * Adds to Angular's output what does not depend on where the site is hosted.
 * @param {string} directory
 */
export function completeSite(directory) {
  bundleContent(`${directory}/content`);
  rewritePages(directory, (html, path) => {
    const marked = path.endsWith('/index.html')
      ? html.replace('<html', '<html data-prerendered="true"')
      : html;
    const page = path.endsWith('/playground/index.html')
      ? startCompiler(marked, directory)
      : marked;
    return allowInlineScripts(inlineStylesheet(preloadScripts(page, directory), directory));
  });
  copyFileSync(`${directory}/index.csr.html`, `${directory}/404.html`);
  writeFileSync(`${directory}/.nojekyll`, '');
}

/**
 * Gathers the lessons' files of each name in one, such as `all.en.md.json`, for search and for offline use.
 * @param {string} directory
 */
function bundleContent(directory) {
  /** @type {Record<string, Record<string, string>>} */
  const bundles = {};
  for (const path of listFiles(directory)) {
    const [, folder, name] = /^\/(.+)\/([^/]+)$/.exec(path) ?? [];
    if (folder && name) (bundles[name] ??= {})[folder] = readFileSync(directory + path, 'utf8');
  }
  for (const [name, texts] of Object.entries(bundles))
    writeFileSync(`${directory}/all.${name}.json`, JSON.stringify(texts));
}

/**
 * Lets the compiler download and parse its libraries while the page hydrates. `Compiler` takes the
 * worker over, or starts another if this one failed.
 * @param {string} html
 * @param {string} directory
 */
function startCompiler(html, directory) {
  const worker = listFiles(directory).find((path) => /^\/worker-[A-Z\d]{8}\.js$/.test(path));
  if (!worker) throw new Error('The build has no compiler worker.');
  const start = `(window.earlyCompiler=new Worker('.${worker}',{type:'module'}))`;
  const script = `<script>${start}.onerror=()=>{delete window.earlyCompiler}</script>`;
  return html.replace('</head>', `${script}</head>`);
}

/**
 * It is 3 kB, and a page can then be painted from its first response. Angular's own inlining needs
 * an inline event handler, which the page's policy forbids.
 * @param {string} html
 * @param {string} directory
 */
function inlineStylesheet(html, directory) {
  return html.replace(
    /<link rel="stylesheet" href="([^"]+)">/,
    (_link, /** @type {string} */ name) =>
      `<style>${readFileSync(`${directory}/${name}`, 'utf8').trim()}</style>`,
  );
}

/**
 * Angular writes the scripts that replay early events into each page, so their hashes are known only now.
 * @param {string} html
 */
function allowInlineScripts(html) {
  const hashes = [
    ...html.matchAll(/<script(?![^>]*(?:src=|application\/json))[^>]*>(.*?)<\/script>/gs),
  ]
    .map(([, script = '']) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`)
    .filter((hash) => !html.includes(hash));
  return html.replace(/script-src [^;]*/, (sources) => [sources, ...hashes].join(' '));
}
