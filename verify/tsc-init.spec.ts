import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { parse } from 'jsonc-parser';
import { Options } from '../src/app/compiler/options';
import { LESSONS } from '../src/app/course/lessons';
import { read } from './support/node-compiler';
import { batchTsc } from './support/tsc';

let written: Options | undefined;

/** What a reader gets on their own machine. */
function initOptions(): Options {
  if (written) return written;
  const cwd = test.info().outputPath();
  mkdirSync(cwd, { recursive: true });
  execFileSync(process.execPath, [resolve('node_modules/typescript-6/bin/tsc'), '--init'], { cwd });
  const config = parse(read(`${cwd}/tsconfig.json`)) as { compilerOptions: Options };
  return (written = config.compilerOptions);
}

/** A solution that brings a tsconfig.json is compiled with that instead, when it is graded. */
const SOLUTIONS = LESSONS.map(({ path }) => ({ path, file: `src/content/${path}/solution.ts` }))
  .filter(({ file }) => existsSync(file))
  .map(({ path, file }) => ({ path, code: read(file) }))
  .filter(({ code }) => !code.includes('// @filename: tsconfig.json'));

const errorsOf = batchTsc(7, () => SOLUTIONS.map(({ code }) => ({ code, options: initOptions() })));

for (const { path, code } of SOLUTIONS) {
  test(`${path}: the solution compiles under what tsc --init writes`, () => {
    expect(errorsOf({ code, options: initOptions() })).toEqual([]);
  });
}

test('those options refuse more than Kata’s own', () => {
  const code = 'export const first: number = [1].slice()[0];';
  expect(errorsOf({ code, options: initOptions() })).toMatchObject([{ code: 2322 }]);
});
