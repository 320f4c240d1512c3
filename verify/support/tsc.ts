import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Options, toTsconfig } from '../../src/app/compiler/options';
import { NODE_FLAGS } from '../../tools/test-flags.js';

export interface TscError {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly code: number;
}

/** Runs the real command-line compiler on files whose paths start with "/". */
export function runTsc(
  version: 6 | 7,
  files: readonly { path: string; text: string }[],
  options: Options,
): TscError[] {
  // Inside the checkout, so that packages resolve.
  mkdirSync('test-results', { recursive: true });
  const folder = mkdtempSync('test-results/tsc-');
  try {
    for (const { path, text } of files) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    const compilerOptions = { ...toTsconfig(options), noEmit: true, skipDefaultLibCheck: true };
    writeFileSync(join(folder, 'defaults.json'), JSON.stringify({ compilerOptions }));
    // A program's own tsconfig.json wins over the defaults, as it does in the app.
    const own = files.some(({ path }) => path === '/tsconfig.json') ? ['./tsconfig.json'] : [];
    const config = { extends: ['./defaults.json', ...own] };
    writeFileSync(join(folder, 'run.json'), JSON.stringify(config));
    // By path, because the aliased packages compete for the name `tsc`.
    const tsc = resolve(`node_modules/typescript-${version}/bin/tsc`);
    const { stdout, stderr, status } = spawnSync(
      process.execPath,
      [...NODE_FLAGS, tsc, '-p', 'run.json', '--pretty', 'false'],
      {
        cwd: folder,
        encoding: 'utf8',
        maxBuffer: Infinity,
      },
    );
    const errors = [...stdout.matchAll(/^(.+)\((\d+),(\d+)\): error TS(\d+)/gm)].map(
      ([, path = '', line, column, code]) => ({
        path: `/${path}`,
        line: Number(line),
        column: Number(column),
        code: Number(code),
      }),
    );
    if (status !== 0 && errors.length === 0)
      throw new Error(`tsc ${version} failed: ${stdout}${stderr}`);
    return errors;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
