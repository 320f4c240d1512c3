import ts from 'typescript-6';
import { descendants } from '../../../compiler/worker/syntax';
import { Advice, Evasion, Quote } from '../review';

const DIRECTIVE = /(?<=(?:\/\/|\*)\s*)@ts-(?:nocheck|ignore|expect-error)/i;
const QUOTE_LENGTH = 60;
/** Each try compiles the answer again. */
const MAX_TRIES = 6;

/**
 * The first evasion and the first cause for advice of each kind. An `any` is an evasion when the
 * answer relies on it: `breaksAsUnknown` says whether errors appear with `unknown` in those places.
 */
export function findEvasions(
  files: readonly ts.SourceFile[],
  checker: ts.TypeChecker,
  breaksAsUnknown: (nodes: readonly ts.Node[]) => boolean,
): { evasions: Evasion[]; advice: Advice[] } {
  const nodes = files.flatMap(descendants);
  const assertions = nodes.filter(ts.isAssertionExpression);
  const forced = assertions.find((node) => isForced(node, checker));
  const assertion = assertions.find((node) => hidesSomething(node, checker));
  const nonNull = nodes.find((node) => isNonNull(node, checker));
  const anys = nodes.filter((node) => isAny(node, checker) && !isMixinArguments(node));
  const suspects = anys.filter((node) => !onlyDescribes(node));
  const reliedOn =
    suspects.length > 0 && breaksAsUnknown(suspects)
      ? (suspects.slice(0, MAX_TRIES).find((node) => breaksAsUnknown([node])) ?? suspects[0])
      : undefined;

  return {
    evasions: quotes({
      directive: files.map(({ text }) => DIRECTIVE.exec(text)?.[0]).find(Boolean),
      forcedCast: forced?.getText(),
      any: surroundings(reliedOn),
    }),
    advice: quotes({
      assertion: assertion?.getText(),
      nonNull: nonNull?.getText(),
      any: surroundings(anys[0]),
    }),
  };
}

function quotes<Kind extends string>(texts: Record<Kind, string | undefined>): Quote<Kind>[] {
  return (Object.keys(texts) as Kind[]).flatMap((kind) => {
    const code = texts[kind]?.replace(/[\s`]+/g, ' ');
    if (!code) return [];
    return { kind, code: code.length > QUOTE_LENGTH ? `${code.slice(0, QUOTE_LENGTH)}…` : code };
  });
}

function surroundings(type: ts.Node | undefined): string | undefined {
  return type && ts.findAncestor(type.parent, (node) => !ts.isArrayTypeNode(node))?.getText();
}

function isAny(node: ts.Node, checker: ts.TypeChecker): boolean {
  if (node.kind === ts.SyntaxKind.AnyKeyword) return true;
  // Such as ReturnType<typeof JSON.parse>. A name that is not found has a type of its own.
  const canHideAny = ts.isTypeReferenceNode(node) || ts.isIndexedAccessTypeNode(node);
  return canHideAny && checker.getTypeFromTypeNode(node) === checker.getAnyType();
}

/** The function whose `...args: any[]` this is. */
function ownerOfRest({ parent: array }: ts.Node): ts.Node | undefined {
  const parameter = array.parent;
  const isRest = ts.isArrayTypeNode(array) && ts.isParameter(parameter) && parameter.dotDotDotToken;
  return isRest ? parameter.parent : undefined;
}

/** A mixin's constructor has to be declared as `(...args: any[])`. */
function isMixinArguments(node: ts.Node): boolean {
  const owner = ownerOfRest(node);
  return (
    owner !== undefined &&
    (ts.isConstructorTypeNode(owner) ||
      ts.isConstructSignatureDeclaration(owner) ||
      ts.isConstructorDeclaration(owner))
  );
}

/** In a constraint, a condition, "any arguments" or the hidden signature of overloads, no caller loses a type to it. */
function onlyDescribes(node: ts.Node): boolean {
  const isPattern = (inner: ts.Node, { parent } = inner): boolean =>
    (ts.isTypeParameterDeclaration(parent) && parent.constraint === inner) ||
    (ts.isConditionalTypeNode(parent) && parent.extendsType === inner);
  const owner = ts.findAncestor(node, (outer) => ts.isBlock(outer) || ts.isStatement(outer));
  return (
    ownerOfRest(node) !== undefined ||
    (owner !== undefined && implementsOverloads(owner)) ||
    ts.findAncestor(node, (outer) => (ts.isSourceFile(outer) ? 'quit' : isPattern(outer))) !==
      undefined
  );
}

function implementsOverloads(node: ts.Node): boolean {
  if (!ts.isFunctionDeclaration(node) || !node.body) return false;
  return descendants(node.parent)
    .filter(ts.isFunctionDeclaration)
    .some(({ name, body }) => !body && name?.text === node.name?.text);
}

function isNonNull(node: ts.Node, checker: ts.TypeChecker): boolean {
  if (ts.isPropertyDeclaration(node) || ts.isVariableDeclaration(node))
    return node.exclamationToken !== undefined;
  return ts.isNonNullExpression(node) && hidesSomething(node, checker);
}

/** An assertion that the compiler would have accepted as an annotation hides nothing. */
function hidesSomething(
  node: ts.AssertionExpression | ts.NonNullExpression,
  checker: ts.TypeChecker,
): boolean {
  if (ts.isAssertionExpression(node) && ts.isConstTypeReference(node.type)) return false;
  const from = checker.getTypeAtLocation(node.expression);
  const to = checker.getTypeAtLocation(node);
  if (to.flags & ts.TypeFlags.Unknown) return false;
  return from === checker.getAnyType() || !checker.isTypeAssignableTo(from, to);
}

/** `as never`, and two assertions in a row by way of a type that hides the first, make anything fit. */
function isForced(node: ts.AssertionExpression, checker: ts.TypeChecker): boolean {
  const to = checker.getTypeAtLocation(node);
  if (to.flags & ts.TypeFlags.Never) return hidesSomething(node, checker);
  let inner = node.expression;
  while (ts.isParenthesizedExpression(inner)) inner = inner.expression;
  if (!ts.isAssertionExpression(inner) || ts.isConstTypeReference(inner.type)) return false;
  const from = checker.getTypeAtLocation(inner.expression);
  return (
    (checker.getTypeAtLocation(inner).flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0 ||
    !(checker.isTypeAssignableTo(from, to) || checker.isTypeAssignableTo(to, from))
  );
}
