import ts from 'typescript-6';
import { Localized } from '../../core/i18n/language';
import { CHECKING_PATH, CHECKS_PATH, REPORT_PATH, Review, TypeFailure } from '../grading/review';
import { findEvasions } from './evasions';
import { Project } from './project';
import { descendants } from './syntax';

const UNUSED_EXPECT_ERROR = 2578;

export function reviewAnswer(project: Project): Review {
  const { program } = project;
  const checker = program.getTypeChecker();
  const checksFile = program.getSourceFile(CHECKS_PATH);
  if (!checksFile) throw new Error('The program is no exercise');

  const answer = project.files
    .filter(({ path }) => ![CHECKING_PATH, CHECKS_PATH, REPORT_PATH].includes(path))
    .flatMap(({ path }) => program.getSourceFile(path) ?? []);
  const errorCount = project
    .diagnostics()
    .filter(({ file }) => file && answer.includes(file)).length;
  const complaints = program.getSemanticDiagnostics(checksFile);
  const firstIn = (node: ts.Node): ts.Diagnostic | undefined =>
    complaints.find(({ start = -1 }) => start >= node.getStart() && start < node.end);
  const nodes = descendants(checksFile);
  const allowance = callsTo('allowAssertions', nodes)[0]?.arguments[0]?.getText() ?? 0;

  return {
    errorCount,
    missingExports: nodes
      .filter(ts.isImportSpecifier)
      .filter(firstIn)
      .map(({ propertyName, name }) => (propertyName ?? name).text),
    evasions: findEvasions(answer, checker, Number(allowance)),
    checks: callsTo('check', nodes).map((call) => {
      const complaint = firstIn(call);
      return { label: readLabel(call), failure: complaint && explain(complaint, call, checker) };
    }),
  };
}

function callsTo(name: string, nodes: readonly ts.Node[]): ts.CallExpression[] {
  return nodes
    .filter(ts.isCallExpression)
    .filter(({ expression }) => ts.isIdentifier(expression) && expression.text === name);
}

function readLabel({ arguments: [label] }: ts.CallExpression): Localized {
  const properties = label ? descendants(label).filter(ts.isPropertyAssignment) : [];
  const read = (language: string): string => {
    const value = properties.find(({ name }) => name.getText() === language)?.initializer;
    return value && ts.isStringLiteralLike(value) ? value.text : '';
  };
  return { en: read('en'), ja: read('ja') };
}

function explain(
  { start = 0, code, messageText }: ts.Diagnostic,
  check: ts.Node,
  checker: ts.TypeChecker,
): TypeFailure {
  const comparison = callsTo('sameType', descendants(check)).find(
    (call) => call.getStart() === start,
  );
  const [actual, expected] = (comparison?.typeArguments ?? []).map((node) =>
    checker.typeToString(
      checker.getTypeFromTypeNode(node),
      undefined,
      ts.TypeFormatFlags.InTypeAlias,
    ),
  );
  if (actual && expected) return { kind: 'wrongType', actual, expected };

  const file = check.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(start);
  const lineText = (index: number): string => file.text.split('\n')[index]?.trim() ?? '';
  return code === UNUSED_EXPECT_ERROR
    ? { kind: 'accepted', code: lineText(line + 1) }
    : {
        kind: 'refused',
        code: lineText(line),
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      };
}
