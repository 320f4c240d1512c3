import ts from 'typescript-6';
import { Bundle } from '../../../compiler/sandbox/messages';
import { CONFIG_PATH } from '../../../compiler/worker/config-file';
import { Project } from '../../../compiler/worker/project';
import { descendants, isError } from '../../../compiler/worker/syntax';
import { answerProgram } from '../exercise-program';
import { ANSWER_PATH, AnswerReview, CHECKING_FOLDER, CHECKS_PATH, REPORT_PATH } from '../review';
import { callsTo } from './check-syntax';
import { findEvasions } from './evasions';
import { applySourceRule, SOURCE_RULES } from './source-rules';
import { stepsOf, traceChecks } from './trace';
import { explainComplaint } from './type-failure';

/** Reviews the open program, which `exerciseProgram` made. `makeBundle` readies it to run. */
export function reviewAnswer(
  project: Project,
  starter: string,
  makeBundle: () => Bundle,
): AnswerReview {
  // Angular checks every file with a program of its own, so that one has the types already.
  const program = project.angular?.typeScriptProgram() ?? project.program;
  const checker = program.getTypeChecker();
  const checks = program.getSourceFile(CHECKS_PATH);
  if (!checks) throw new Error('The program is no exercise');

  const answer = project.files
    .filter(({ path }) => isAnswer(path))
    .flatMap(
      ({ path, text }) =>
        program.getSourceFile(path) ??
        // The compiler reads this one without taking it in.
        (path === CONFIG_PATH ? ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true) : []),
    );
  const errors = project.diagnostics().filter(isError);
  const complaints = program.getSemanticDiagnostics(checks);
  const firstIn = (node: ts.Node): ts.Diagnostic | undefined =>
    complaints.find(({ start = -1 }) => start >= node.getStart() && start < node.end);

  const failures = callsTo(checks, 'check').map((check) => {
    const complaint = firstIn(check);
    if (complaint) return explainComplaint(complaint, check, checker);
    return callsTo(check, ...SOURCE_RULES)
      .map((rule) => applySourceRule(rule, answer, starter))
      .find(Boolean);
  });
  const bundle = project.emitWith(
    { transformers: { before: [traceChecks] }, constantFolder: CHECKING_FOLDER },
    makeBundle,
  );

  // Where the task is a tsconfig.json, a line of the code could overrule it.
  const optionLines = (project.settings.setByLines ?? []).map(
    (name) => ({ kind: 'directive', code: `// @${name}` }) as const,
  );

  // Last, because it opens other programs.
  const { code, files } = project;
  const { evasions, advice } = findEvasions(answer, checker, (anys) => {
    project.open(answerProgram(withUnknown({ code, files }, anys), starter));
    return project.diagnostics().some((error) => isError(error) && isNew(error, errors));
  });
  const answerStart = files.find(({ path }) => path === ANSWER_PATH)?.offset;
  const expectsAssertions = callsTo(checks, 'atMost').length > 0;

  return {
    errorCount: errors.filter(({ file }) => file && isAnswer(file.fileName)).length,
    missingExports: descendants(checks)
      .filter(ts.isImportSpecifier)
      .filter(firstIn)
      .map(({ propertyName, name }) => (propertyName ?? name).text),
    evasions: [...optionLines.slice(0, 1), ...evasions],
    advice: advice.filter(({ kind }) => kind !== 'assertion' || !expectsAssertions),
    failures,
    steps: stepsOf(checks),
    bundle,
    linesBeforeAnswer: code.slice(0, answerStart).split('\n').length,
  };
}

function isAnswer(path: string): boolean {
  return !path.startsWith(CHECKING_FOLDER) && path !== CHECKS_PATH && path !== REPORT_PATH;
}

/** Columns move when a word is replaced, but lines do not. */
function isNew(error: ts.Diagnostic, known: readonly ts.Diagnostic[]): boolean {
  const placeOf = ({ file, start = 0 }: ts.Diagnostic): string =>
    `${file?.fileName ?? ''}:${file?.getLineAndCharacterOfPosition(start).line ?? 0}`;
  return !known.some((other) => placeOf(other) === placeOf(error));
}

function withUnknown(
  { code, files }: Pick<Project, 'code' | 'files'>,
  types: readonly ts.Node[],
): string {
  const outermost = types.filter(
    (type) => !ts.findAncestor(type.parent, (outer) => types.includes(outer)),
  );
  return outermost.reduceRight((text, type) => {
    const offset = files.find(({ path }) => path === type.getSourceFile().fileName)?.offset ?? 0;
    return `${text.slice(0, offset + type.getStart())}unknown${text.slice(offset + type.end)}`;
  }, code);
}
