import ts from 'typescript-6';
import { isResource, splitFiles } from '../../src/app/compiler/program';
import { descendants } from '../../src/app/compiler/worker/syntax';
import { TAUGHT_IN } from '../../src/content/outline';

export type Construct = keyof typeof TAUGHT_IN;
type Test = (node: ts.Node) => boolean;

const { SyntaxKind } = ts;
const UTILITIES =
  /^(Partial|Required|Pick|Omit|Exclude|Extract|NonNullable|ReturnType|Parameters|InstanceType|ConstructorParameters|Awaited)$/;

const is =
  (...kinds: ts.SyntaxKind[]): Test =>
  (node) =>
    kinds.includes(node.kind);
const names =
  (pattern: RegExp): Test =>
  (node) =>
    ts.isTypeReferenceNode(node) && pattern.test(node.typeName.getText());
const imports =
  (pattern: RegExp): Test =>
  (node) =>
    ts.isImportDeclaration(node) && pattern.test(node.moduleSpecifier.getText().slice(1));
const isAsConst: Test = (node) =>
  ts.isAssertionExpression(node) && ts.isConstTypeReference(node.type);
const isElementType: Test = (node) =>
  ts.isIndexedAccessTypeNode(node) && node.indexType.kind === SyntaxKind.NumberKeyword;

const TESTS: Record<Construct, Test> = {
  'type annotation': (node) =>
    (ts.isParameter(node) || ts.isVariableDeclaration(node)) && !!node.type,
  'object type': ts.isTypeLiteralNode,
  'optional property': (node) => ts.isPropertySignature(node) && !!node.questionToken,
  'type alias': ts.isTypeAliasDeclaration,
  'array type': ts.isArrayTypeNode,
  'tuple type': ts.isTupleTypeNode,
  'function type': ts.isFunctionTypeNode,
  'optional parameter': (node) => ts.isParameter(node) && !!node.questionToken,
  void: is(SyntaxKind.VoidKeyword),
  union: ts.isUnionTypeNode,
  'literal type': ts.isLiteralTypeNode,
  'const assertion': isAsConst,
  'typeof type': ts.isTypeQueryNode,
  'element type': isElementType,
  narrowing: (node) =>
    (ts.isTypeOfExpression(node) && ts.isBinaryExpression(node.parent)) ||
    (is(SyntaxKind.InstanceOfKeyword, SyntaxKind.InKeyword)(node) &&
      ts.isBinaryExpression(node.parent)) ||
    (ts.isPropertyAccessExpression(node) && node.getText() === 'Array.isArray'),
  'non-null assertion': ts.isNonNullExpression,
  any: is(SyntaxKind.AnyKeyword),
  unknown: is(SyntaxKind.UnknownKeyword),
  never: is(SyntaxKind.NeverKeyword),
  'type predicate': ts.isTypePredicateNode,
  'type assertion': (node) => ts.isAssertionExpression(node) && !isAsConst(node),
  satisfies: ts.isSatisfiesExpression,
  interface: ts.isInterfaceDeclaration,
  'readonly property': (node) => node.kind === SyntaxKind.ReadonlyKeyword,
  'method signature': ts.isMethodSignature,
  'index signature': ts.isIndexSignatureDeclaration,
  Record: names(/^Record$/),
  keyof: (node) => ts.isTypeOperatorNode(node) && node.operator === SyntaxKind.KeyOfKeyword,
  'extended interface': (node) =>
    ts.isHeritageClause(node) && ts.isInterfaceDeclaration(node.parent),
  intersection: ts.isIntersectionTypeNode,
  'object keyword': is(SyntaxKind.ObjectKeyword),
  overload: (node) =>
    ts.isFunctionDeclaration(node) &&
    !node.body &&
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient),
  'this parameter': (node) => ts.isParameter(node) && node.name.getText() === 'this',
  'type parameter': ts.isTypeParameterDeclaration,
  'type argument': (node) =>
    'typeArguments' in node && node.typeArguments !== undefined && !names(/^Record$/)(node),
  constraint: (node) => ts.isTypeParameterDeclaration(node) && !!node.constraint,
  'indexed access': (node) => ts.isIndexedAccessTypeNode(node) && !isElementType(node),
  'generic type': (node) =>
    (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) && !!node.typeParameters,
  await: ts.isAwaitExpression,
  'const type parameter': (node) =>
    (node.kind === SyntaxKind.ConstKeyword && ts.isTypeParameterDeclaration(node.parent)) ||
    names(/^NoInfer$/)(node),
  'variance annotation': (node) =>
    is(SyntaxKind.InKeyword, SyntaxKind.OutKeyword)(node) &&
    ts.isTypeParameterDeclaration(node.parent),
  'typed field': (node) => ts.isPropertyDeclaration(node) && !!node.type,
  'parameter property': (node) => ts.isParameterPropertyDeclaration(node, node.parent),
  'access modifier': is(
    SyntaxKind.PrivateKeyword,
    SyntaxKind.ProtectedKeyword,
    SyntaxKind.PublicKeyword,
  ),
  override: is(SyntaxKind.OverrideKeyword),
  abstract: is(SyntaxKind.AbstractKeyword),
  implements: (node) => ts.isHeritageClause(node) && node.token === SyntaxKind.ImplementsKeyword,
  'generic class': (node) => ts.isClassLike(node) && !!node.typeParameters,
  'call signature': ts.isCallSignatureDeclaration,
  'construct signature': is(SyntaxKind.ConstructSignature, SyntaxKind.ConstructorType),
  'this type': ts.isThisTypeNode,
  decorator: ts.isDecorator,
  enum: ts.isEnumDeclaration,
  'ambient declaration': is(SyntaxKind.DeclareKeyword),
  zod: imports(/^zod/),
  generator: ts.isYieldExpression,
  using: (node) => ts.isVariableDeclarationList(node) && (node.flags & ts.NodeFlags.Using) !== 0,
  'utility type': names(UTILITIES),
  'mapped type': ts.isMappedTypeNode,
  'conditional type': ts.isConditionalTypeNode,
  'template literal type': ts.isTemplateLiteralTypeNode,
  'variadic tuple': (node) => ts.isRestTypeNode(node) && !ts.isArrayTypeNode(node.type),
  'unique symbol': (node) =>
    ts.isTypeOperatorNode(node) && node.operator === SyntaxKind.UniqueKeyword,
  'import type': (node) =>
    ts.isTypeOnlyImportDeclaration(node) &&
    !/'(@|zod)/.test(ts.findAncestor(node, ts.isImportDeclaration)?.getText() ?? ''),
  'global augmentation': (node) =>
    ts.isModuleDeclaration(node) && !(node.flags & ts.NodeFlags.Namespace),
  Angular: imports(/^@angular\//),
  RxJS: imports(/^rxjs/),
  'Angular animations': imports(/^@angular\/animations/),
  'ngx-translate': imports(/^@ngx-translate/),
};

/** The constructs that a program's TypeScript uses, each with its first use. */
export function constructsIn(code: string): Map<Construct, string> {
  const nodes = splitFiles(code)
    .filter(({ path }) => !isResource(path) && !path.endsWith('.json'))
    .map(({ path, text }) => ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true))
    .flatMap(descendants);
  const found = new Map<Construct, string>();
  for (const construct of Object.keys(TESTS) as Construct[]) {
    const node = nodes.find(TESTS[construct]);
    if (node) found.set(construct, node.getText().split('\n')[0] ?? '');
  }
  return found;
}
