import { Program, splitFiles } from '../../src/app/compiler/program';
import { runTsc, TscError } from './tsc';

/** What can reach from one program into the others that are compiled with it, or configures it apart. */
const SHARES_GLOBALS = /\bdeclare\s+(global|module)\b|\bas\s+namespace\b|\.d\.|<reference|\.json$/m;

/** `tsc` checks no types once it finds a syntax error. This file's error shows that it got that far. */
const CANARY = { path: '/canary.ts', text: 'export const canary: never = 0;' };

const keyOf = ({ code, options }: Program) => JSON.stringify([options, code]);

/** As in the app, JavaScript files are checked unless the program says otherwise. */
const optionsOf = ({ code, options }: Program) =>
  /@filename: \S+\.[cm]?js$/m.test(code) && !code.includes('"allowJs": false')
    ? { allowJs: true, checkJs: true, ...options }
    : options;

const canShare = ({ code, options }: Program) =>
  !SHARES_GLOBALS.test(code) &&
  optionsOf({ code, options }) === options &&
  (options['moduleDetection'] ?? 'force') === 'force';

/** Finds a program's errors in TypeScript 7. One run also answers for all `others` with the same options. */
export function batchTypeScript7(others: () => readonly Program[]) {
  const known = new Map<string, TscError[]>();

  function compileTogether(programs: readonly Program[], { options }: Program) {
    const files = programs.flatMap(({ code }, index) =>
      splitFiles(code).map(({ path, text }) => ({ path: `/${index}${path}`, text })),
    );
    const errors = runTsc(7, [CANARY, ...files], options);
    const isComplete = errors.some(({ path }) => path === CANARY.path);
    for (const [index, program] of programs.entries()) {
      const own = errors
        .filter(({ path }) => path.startsWith(`/${index}/`))
        .map((error) => ({ ...error, path: error.path.slice(`/${index}`.length) }));
      if (isComplete || own.length > 0) known.set(keyOf(program), own);
    }
  }

  return (program: Program): TscError[] => {
    const isCompanion = (other: Program) =>
      canShare(other) &&
      !known.has(keyOf(other)) &&
      JSON.stringify(other.options) === JSON.stringify(program.options);
    // The second run is without the programs whose syntax errors ended the first.
    for (let runs = 0; runs < 2 && canShare(program) && !known.has(keyOf(program)); runs++)
      compileTogether([program, ...others().filter(isCompanion)], program);
    return known.get(keyOf(program)) ?? runTsc(7, splitFiles(program.code), optionsOf(program));
  };
}
