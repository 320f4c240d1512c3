import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { transform } from 'esbuild';
import { rollup } from 'rollup';
import { mainScriptOf, rewritePages } from './site-files.js';

/** @type {import('rollup').Plugin} */
const minify = {
  name: 'minify',
  // Names stay as Angular's build chose them, and licences where it put them.
  renderChunk: async (code) => (await transform(code, { minifyWhitespace: true })).code,
};

/**
 * esbuild cuts a chunk for each set of pages that share a module, even one that the app has loaded
 * already, so a page needs some fifty. Rollup joins those that always load together. Angular's own
 * pass of this kind is experimental, and drops each page's preloads.
 * @param {string} directory
 */
export async function mergeChunks(directory) {
  const main = mainScriptOf(readFileSync(`${directory}/index.csr.html`, 'utf8'));
  const bundle = await rollup({
    input: resolve(directory, main),
    preserveEntrySignatures: false,
    treeshake: false,
    plugins: [minify],
  });
  const fileNames = (/** @type {{ name: string }} */ { name }) =>
    `${name.replace(/-\w{8}$/, '')}-[hash].js`;
  const { output } = await bundle.generate({
    entryFileNames: fileNames,
    chunkFileNames: fileNames,
    hashCharacters: 'hex',
    hoistTransitiveImports: false,
  });

  /** @type {Map<string, string>} */
  const mergedInto = new Map();
  for (const chunk of output.filter((file) => file.type === 'chunk')) {
    for (const path of chunk.moduleIds) {
      mergedInto.set(basename(path), chunk.fileName);
      rmSync(path);
    }
    writeFileSync(`${directory}/${chunk.fileName}`, chunk.code);
  }
  rewritePages(directory, (html) =>
    html.replace(
      /(?<=<script src="|<link rel="modulepreload" href=")[^"]+/g,
      (file) => mergedInto.get(file) ?? file,
    ),
  );
}
