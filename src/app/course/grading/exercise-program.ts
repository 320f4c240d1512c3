import { Program } from '../../compiler/program';
import { ANSWER_PATH, CHECKING_FOLDER, CHECKS_PATH, REPORT_PATH, TRACER } from './review';

/** Starts each line in which the checks report a result. */
export const RESULT_MARKER = '\u0001check';

const NEWEST_LIBRARY = { lib: ['ESNext', 'DOM'] };

/** These would bring a page or Angular with them, so only checks that import them get them. */
const OPTIONAL_FILES = ['dom.ts', 'page.ts', 'server.ts'];

/**
 * An answer by itself. It may use the newest standard library, and cannot set options of its own
 * unless the starter has a tsconfig.json, which makes them part of the task.
 */
export function answerProgram(code: string, starter: string): Program {
  const isConfigurable = /^\/\/ @filename: tsconfig\.json$/m.test(starter);
  return isConfigurable
    ? { code, options: {} }
    : { code, options: NEWEST_LIBRARY, optionsAreFinal: true };
}

/** The answer comes last, so that its own `// @filename:` lines cannot replace the checks. */
export function exerciseProgram(
  checking: Readonly<Record<string, string>>,
  { checks, starter }: { readonly checks: string; readonly starter: string },
  answer: string,
): Program {
  const start = `await runChecks(${JSON.stringify(RESULT_MARKER)}, '${TRACER}');`;
  const imports = (name: string): boolean => checks.includes(`checking/${name.slice(0, -3)}'`);
  const isNeeded = (name: string): boolean =>
    !OPTIONAL_FILES.includes(name) || imports(name) || (name === 'dom.ts' && imports('page.ts'));
  const files = [
    // These are the same for every answer, and checking them again would only cost time.
    ...Object.entries(checking)
      .filter(([name]) => isNeeded(name))
      .map(([name, text]) => [CHECKING_FOLDER + name, `// @ts-nocheck\n${text}`]),
    [CHECKS_PATH, checks],
    [REPORT_PATH, `import { runChecks } from './checking';\n${start}`],
    [ANSWER_PATH, answer],
  ] as const;
  return answerProgram(
    files.map(([path, text]) => `// @filename: ${path}\n${text}\n`).join(''),
    starter,
  );
}
