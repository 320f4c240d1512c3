import { Localized } from '../../core/i18n/language';
import { Message } from '../../core/i18n/translation-key';
import { Program } from '../program';
import { OutputLine, RunEnd } from '../sandbox/messages';
import { ANSWER_PATH, CHECKING_PATH, CHECKS_PATH, REPORT_PATH, Review } from './review';

const MARKER = '\u0001check';
const RESULT_LINE = new RegExp(`^\\s*${MARKER} (\\d+) (\\w+) ([^]*)`);

export interface Finding {
  readonly label: Localized;
  /** Absent when the check passed. */
  readonly problem?: Message;
}

export interface Grade {
  readonly passed: boolean;
  /** Reasons that concern the answer as a whole. */
  readonly objections: readonly Message[];
  readonly findings: readonly Finding[];
  /** What the answer itself printed. */
  readonly output: readonly OutputLine[];
}

/** The answer comes last, so that its own `// @filename:` lines cannot replace the checks. */
export function exerciseProgram(checking: string, checks: string, answer: string): Program {
  const files = {
    [CHECKING_PATH]: checking,
    [CHECKS_PATH]: checks,
    [REPORT_PATH]: `import { runChecks } from './checking';\nawait runChecks(${JSON.stringify(MARKER)});`,
    [ANSWER_PATH]: answer,
  };
  return {
    options: {},
    code: Object.entries(files)
      .map(([path, text]) => `// @filename: ${path}\n${text}\n`)
      .join(''),
  };
}

/** Joins what the compiler saw with what happened when the checks ran. */
export function grade(review: Review, lines: readonly OutputLine[], end: RunEnd): Grade {
  const results = new Map<string, string>();
  const output = lines.filter(({ text }) => {
    const [, index, kind, value = ''] = RESULT_LINE.exec(text) ?? [];
    if (index && kind) results.set(`${index} ${kind}`, value);
    return !kind;
  });

  const findings = review.checks.map(({ label, failure }, index): Finding => {
    if (!failure) return { label, problem: runProblem((kind) => results.get(`${index} ${kind}`)) };
    const { kind, ...params } = failure;
    return { label, problem: { key: `exercise.problems.${kind}`, params } };
  });
  const objections = objectionsTo(review, output, end);
  const passed =
    objections.length === 0 && findings.length > 0 && findings.every(({ problem }) => !problem);
  return { passed, objections, findings, output };
}

function runProblem(result: (kind: string) => string | undefined): Message | undefined {
  const [actual, expected, error] = [result('actual'), result('expected'), result('threw')];
  if (actual && expected)
    return { key: 'exercise.problems.wrongValue', params: { actual, expected } };
  if (error) return { key: 'exercise.problems.threw', params: { error } };
  if (result('nothingThrown')) return { key: 'exercise.problems.nothingThrown' };
  return result('passed') ? undefined : { key: 'exercise.problems.notRun' };
}

function objectionsTo(
  { evasions, missingExports, errorCount }: Review,
  output: readonly OutputLine[],
  end: RunEnd,
): Message[] {
  const objections = evasions.map(({ kind, text }): Message => ({
    key: `exercise.evasions.${kind}`,
    params: { text },
  }));
  if (missingExports.length > 0) {
    objections.push({
      key: 'exercise.missingExports',
      params: { names: missingExports.join(', ') },
    });
  }
  if (errorCount > 0)
    objections.push({ key: 'exercise.compileErrors', params: { count: errorCount } });
  if (output.some(({ kind }) => kind === 'uncaught' || kind === 'dom'))
    objections.push({ key: 'exercise.crashed' });
  if (end !== 'done') objections.push({ key: `console.phases.${end}` });
  return objections;
}
