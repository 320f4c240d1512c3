import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Options, toTsconfig } from '../../src/app/compiler/options';
import { Program, splitFiles } from '../../src/app/compiler/program';
import { NODE_FLAGS } from '../../tools/test-flags.js';

type Version = 6 | 7;

export interface TscError {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly code: number;
}

const ERROR = /^(\d+)(\/.+)\((\d+),(\d+)\): error TS(\d+)/;

/** As in the app, JavaScript files are checked unless the program says otherwise. */
const optionsOf = ({ code, options }: Program): Options =>
  /@filename: \S+\.[cm]?js$/m.test(code) && !code.includes('"allowJs": false')
    ? { allowJs: true, checkJs: true, ...options }
    : options;

/** Gives the path of the project's configuration. */
function writeProject(program: Program, folder: string): string {
  const files = splitFiles(program.code);
  const compilerOptions = {
    ...toTsconfig(optionsOf(program)),
    noEmit: true,
    skipDefaultLibCheck: true,
  };
  // A program's own tsconfig.json wins over the defaults, as it does in the app.
  const own = files.some(({ path }) => path === '/tsconfig.json') ? ['./tsconfig.json'] : [];
  for (const { path, text } of [
    ...files,
    { path: '/defaults.json', text: JSON.stringify({ compilerOptions }) },
    { path: '/run.json', text: JSON.stringify({ extends: ['./defaults.json', ...own] }) },
  ]) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return resolve(folder, 'run.json');
}

/** One `tsc --build`, in which each program is a project of its own. The libraries are parsed once. */
function runTsc(version: Version, programs: readonly Program[]): TscError[][] {
  // Inside the checkout, so that packages resolve.
  mkdirSync('test-results', { recursive: true });
  const cwd = mkdtempSync('test-results/tsc-');
  try {
    const projects = programs.map((program, index) => writeProject(program, `${cwd}/${index}`));
    writeFileSync(
      `${cwd}/tsconfig.json`,
      JSON.stringify({ files: [], references: projects.map((path) => ({ path })) }),
    );
    // By path, because the aliased packages compete for the name `tsc`.
    const tsc = resolve(`node_modules/typescript-${version}/bin/tsc`);
    const flags = ['--build', '--pretty', 'false', ...(version === 7 ? ['--singleThreaded'] : [])];
    const { stdout, stderr, status } = spawnSync(process.execPath, [...NODE_FLAGS, tsc, ...flags], {
      cwd,
      encoding: 'utf8',
      maxBuffer: Infinity,
    });

    // A message goes on in indented lines. Anything else is about no program, such as a crash.
    const reports = stdout.split(/\r?\n/).filter((line) => /^\S/.test(line));
    const strays = reports.filter((line) => !ERROR.test(line));
    if (strays.length > 0 || stderr || (status !== 0 && reports.length === 0))
      throw new Error(`tsc ${version} failed: ${strays.join('\n')}${stderr}`);

    const errors = programs.map((): TscError[] => []);
    for (const report of reports) {
      const [, index, path = '', line, column, code] = ERROR.exec(report) ?? [];
      errors[Number(index)]?.push({
        path,
        line: Number(line),
        column: Number(column),
        code: Number(code),
      });
    }
    return errors;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const keyOf = ({ code, options }: Program) => JSON.stringify([options, code]);

/** Finds a program's errors with the real command-line compiler. The first run also answers for all `others`. */
export function batchTsc(version: Version, others: () => readonly Program[] = () => []) {
  const known = new Map<string, TscError[]>();
  return (program: Program): TscError[] => {
    if (!known.has(keyOf(program))) {
      const programs = [program, ...others().filter((other) => !known.has(keyOf(other)))];
      const errors = runTsc(version, programs);
      programs.forEach((each, index) => known.set(keyOf(each), errors[index] ?? []));
    }
    return known.get(keyOf(program)) ?? [];
  };
}
