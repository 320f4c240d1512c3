import ts from 'typescript-6';
import { Evasion } from '../grading/review';
import { descendants } from './syntax';

const DIRECTIVE = /(?<=(?:\/\/|\*)\s*)@ts-(?:nocheck|ignore|expect-error)/i;
const QUOTE_LENGTH = 60;

/** The first evasion of each kind. `allowedAssertions` is for lessons whose subject is an assertion. */
export function findEvasions(
  files: readonly ts.SourceFile[],
  checker: ts.TypeChecker,
  allowedAssertions: number,
): Evasion[] {
  const nodes = files.flatMap(descendants);
  const assertions = nodes.filter((node) => hidesSomething(node, checker));
  const texts = {
    directive: files.map(({ text }) => DIRECTIVE.exec(text)?.[0]).find(Boolean),
    any: nodes.find((node) => isAny(node, checker))?.parent.getText(),
    assertion: (
      assertions.find((node) => isForced(node, checker)) ?? assertions[allowedAssertions]
    )?.getText(),
  };
  return (['directive', 'any', 'assertion'] as const).flatMap((kind) => {
    const text = texts[kind]?.replace(/[\s`]+/g, ' ');
    return text
      ? [{ kind, text: text.length > QUOTE_LENGTH ? `${text.slice(0, QUOTE_LENGTH)}…` : text }]
      : [];
  });
}

function isAny(node: ts.Node, checker: ts.TypeChecker): boolean {
  if (node.kind === ts.SyntaxKind.AnyKeyword) return !isRestOfArguments(node);
  // Such as ReturnType<typeof JSON.parse>. A name that is not found has a type of its own.
  const canHideAny = ts.isTypeReferenceNode(node) || ts.isIndexedAccessTypeNode(node);
  return canHideAny && checker.getTypeFromTypeNode(node) === checker.getAnyType();
}

/** A mixin's constructor must be declared as `(...args: any[])`. */
function isRestOfArguments({ parent: array }: ts.Node): boolean {
  const parameter = array.parent;
  if (!ts.isArrayTypeNode(array) || !ts.isParameter(parameter) || !parameter.dotDotDotToken)
    return false;
  const owner = parameter.parent;
  return (
    ts.isConstructorTypeNode(owner) ||
    ts.isConstructSignatureDeclaration(owner) ||
    ts.isConstructorDeclaration(owner)
  );
}

/** An assertion that the compiler would have accepted as an annotation hides nothing. */
function hidesSomething(node: ts.Node, checker: ts.TypeChecker): boolean {
  if (ts.isPropertyDeclaration(node) || ts.isVariableDeclaration(node))
    return node.exclamationToken !== undefined;
  if (!ts.isAssertionExpression(node) && !ts.isNonNullExpression(node)) return false;
  if (ts.isAssertionExpression(node) && ts.isConstTypeReference(node.type)) return false;
  const from = checker.getTypeAtLocation(node.expression);
  const to = checker.getTypeAtLocation(node);
  if (to.flags & ts.TypeFlags.Unknown) return false;
  return from === checker.getAnyType() || !checker.isTypeAssignableTo(from, to);
}

/** `as never` and `as unknown as T` make anything fit, so no lesson allows them. */
function isForced(node: ts.Node, checker: ts.TypeChecker): boolean {
  if (!ts.isAssertionExpression(node)) return false;
  let inner = node.expression;
  while (ts.isParenthesizedExpression(inner)) inner = inner.expression;
  return (
    ts.isAssertionExpression(inner) ||
    (checker.getTypeAtLocation(node).flags & ts.TypeFlags.Never) !== 0
  );
}
