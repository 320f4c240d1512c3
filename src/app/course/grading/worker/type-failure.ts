import ts from 'typescript-6';
import { descendants } from '../../../compiler/worker/syntax';
import { CheckFailure } from '../review';
import { codeUpTo, subjectOf } from './check-code';
import { callsTo, isCallTo, isStep } from './check-syntax';

const UNUSED_EXPECT_ERROR = 2578;

/** Turns the compiler's complaint about a check into what it says of the answer. */
export function explainComplaint(
  { start = 0, code, messageText }: ts.Diagnostic,
  check: ts.Node,
  checker: ts.TypeChecker,
): CheckFailure {
  const comparison = callsTo(check, 'sameType').find((call) => call.getStart() === start);
  if (comparison) {
    const [actual, expected] = (comparison.typeArguments ?? []).map((node) =>
      describe(node, checker),
    );
    const subject = subjectOf(comparison).replace(/[\s`]+/g, ' ');
    const shown = codeUpTo(comparison);
    const isBare = shown === subjectOf(comparison);
    // The first lessons ask about parameters long before `Parameters` is taught.
    const [, functionName] = /^Parameters<typeof (\w+)>(?:\[\d\])?$/.exec(subject) ?? [];
    return {
      kind: functionName ? 'wrongParameters' : 'wrongType',
      code: isBare ? undefined : shown,
      actual,
      expected,
      params: { subject: functionName ?? subject },
    };
  }

  const nodes = descendants(check);
  if (code === UNUSED_EXPECT_ERROR) {
    const next = nodes.find((node) => node.getStart() > start) ?? check;
    const line = isStep(next) ? '' : `\n// ${next.getText().split('\n')[0] ?? ''}`;
    return { kind: 'accepted', code: codeUpTo(next) + line };
  }
  const place = nodes.findLast((node) => node.getStart() <= start && start < node.end) ?? check;
  return {
    kind: 'refused',
    code: codeUpTo(ts.findAncestor(place, (node) => isCallTo(node, 'sameType')) ?? place),
    error: { code, message: withoutImports(ts.flattenDiagnosticMessageText(messageText, '\n')) },
  };
}

function describe(node: ts.TypeNode, checker: ts.TypeChecker): string {
  const { InTypeAlias, NoTruncation, UseSingleQuotesForStringLiteralType } = ts.TypeFormatFlags;
  const flags: ts.TypeFormatFlags =
    InTypeAlias | NoTruncation | UseSingleQuotesForStringLiteralType;
  const print = (type: ts.Type): string => checker.typeToString(type, undefined, flags);
  const type = checker.getTypeFromTypeNode(node);
  // A union of keys would be printed as `keyof T`, which does not say what they are.
  const isKeys = type.isUnion() && print(type).startsWith('keyof ');
  return withoutImports(isKeys ? type.types.map(print).join(' | ') : print(type));
}

/** The reader has never heard of the file that their answer is put in. */
function withoutImports(text: string): string {
  return text.replace(/import\(["'][^)]*\)\.(?=\w)/g, '').replace(/(?<=import\(["'])\//g, './');
}
