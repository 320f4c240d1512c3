import { Message } from '../../core/i18n/translation-key';
import { OutputLine, RunEnd } from '../../compiler/sandbox/messages';
import { RESULT_MARKER } from './exercise-program';
import { Advice, AnswerReview, CheckFailure, RUN_FAILURES } from './review';

const RESULT_LINE = new RegExp(`^\\s*${RESULT_MARKER} (\\d+) (\\S+) ([^]*)`);
const VARIABLE = 'const:';

/** The verdict on one answer. */
export interface Grade {
  readonly passed: boolean;
  /** Reasons that concern the answer as a whole. */
  readonly objections: readonly Message[];
  readonly advice: readonly Advice[];
  /** One for each check; undefined where it passed. Empty when the compiler gave no answer. */
  readonly failures: readonly (CheckFailure | undefined)[];
  /** What the answer itself printed. */
  readonly output: readonly OutputLine[];
}

/** Joins what the compiler saw with what happened when the checks ran. */
export function grade(review: AnswerReview, lines: readonly OutputLine[], end: RunEnd): Grade {
  const results = review.failures.map(() => new Map<string, string>());
  const output = lines.filter(({ text }) => {
    const [, index, field, value = ''] = RESULT_LINE.exec(text) ?? [];
    if (field) results[Number(index)]?.set(field, value);
    return !field;
  });

  const failures = results.map(
    (result, index) => review.failures[index] ?? runFailure(result, review.steps),
  );
  const objections = objectionsTo(review, output, end);
  const passed = objections.length === 0 && failures.length > 0 && !failures.some(Boolean);
  const placed = output.map((printed) => placeInAnswer(printed, review.linesBeforeAnswer));
  return { passed, objections, advice: review.advice, failures, output: placed };
}

/** A line counts from the top of the whole program, where the checks come first. */
function placeInAnswer(printed: OutputLine, linesBefore: number): OutputLine {
  const line = (printed.line ?? 0) - linesBefore;
  return { ...printed, line: line > 0 ? line : undefined };
}

function runFailure(
  result: ReadonlyMap<string, string>,
  steps: AnswerReview['steps'],
): CheckFailure | undefined {
  if (result.get('outcome') === 'passed') return undefined;
  const kind = RUN_FAILURES.find((known) => known === result.get('outcome'));
  if (!kind) return { kind: 'notRun' };

  const step = steps[result.get('step') ?? ''];
  const variables = [...result]
    .filter(([field]) => field.startsWith(VARIABLE))
    .map(([field, value]) => `const ${field.slice(VARIABLE.length)} = ${value};\n`);
  const actual = result.get('actual');
  return {
    kind,
    code: step && variables.join('') + step.code,
    actual: actual && withoutModuleNames(actual),
    expected: result.get('expected') ?? (kind === 'wrongError' ? step?.expected : undefined),
    params: { expected: step?.expected ?? '', wanted: result.get('wanted') ?? '' },
  };
}

/** An engine's message quotes the compiled code, in which `total` is `(0, solution_1.total)`. */
function withoutModuleNames(text: string): string {
  return text.replace(/\(0 ?, ?solution_\d\.(\w+)\)/g, '$1').replace(/\bsolution_\d\b\.?/g, '');
}

function objectionsTo(
  { evasions, missingExports, errorCount }: AnswerReview,
  output: readonly OutputLine[],
  end: RunEnd,
): Message[] {
  const objections = evasions.map(({ kind, code }): Message => ({
    key: `exercise.evasions.${kind}`,
    params: { code },
  }));
  if (missingExports.length > 0) {
    const names = missingExports.map((name) => `\`${name}\``).join(', ');
    objections.push({ key: 'exercise.missingExports', params: { names } });
  }
  if (errorCount > 0)
    objections.push({ key: 'exercise.compileErrors', params: { count: errorCount } });
  if (output.some(({ kind }) => kind === 'uncaught')) objections.push({ key: 'exercise.crashed' });
  if (end !== 'done') objections.push({ key: `console.phases.${end}` });
  return objections;
}
