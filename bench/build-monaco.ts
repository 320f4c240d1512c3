import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';

/** Bundles Monaco with TypeScript support only, and returns the folder to serve. */
export async function buildMonaco(): Promise<string> {
  const outdir = resolve('dist/monaco');
  await build({
    absWorkingDir: resolve('bench/monaco'),
    entryPoints: {
      page: './page.js',
      ts: 'monaco-editor/languages/features/typescript/ts.worker.js',
      editor: 'monaco-editor/editor/editor.worker.js',
    },
    outdir,
    bundle: true,
    minify: true,
    format: 'esm',
    loader: { '.ttf': 'file' },
    logLevel: 'error',
  });
  writeFileSync(
    `${outdir}/index.html`,
    `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="page.css">
     <div id="editor" style="height: 500px"></div><script type="module" src="page.js"></script>`,
  );
  return outdir;
}
