import ts from 'typescript-6';
import { splitFiles } from '../../../compiler/program';
import { descendants } from '../../../compiler/worker/syntax';
import { CheckFailure } from '../review';
import { declaredNames, NamedCall, unindented } from './check-syntax';

/** The functions of checking/source.ts. */
export const SOURCE_RULES = ['uses', 'avoids', 'atMost', 'annotated', 'unchanged'] as const;

type Files = readonly ts.SourceFile[];

/** Holds the answer's text to one call of a function in checking/source.ts. */
export function applySourceRule(
  call: NamedCall,
  answer: Files,
  starter: string,
): CheckFailure | undefined {
  const [first = '', second] = call.arguments
    .filter(ts.isLiteralExpression)
    .map(({ text }) => text);
  switch (call.expression.text) {
    case 'uses':
      return requireWord(answer, first, second ?? '');
    case 'avoids':
      return limitWord(second === undefined ? answer : find(answer, second), first, 0);
    case 'atMost':
      return limitWord(answer, second ?? '', Number(first));
    case 'annotated':
      return requireAnnotation(answer, first);
    default:
      return requireUnchanged(answer, starter, first);
  }
}

function requireWord(answer: Files, name: string, word: string): CheckFailure | undefined {
  const declarations = find(answer, name);
  const reached = new Set(declarations);
  // A Set's iteration goes on to what is added during it.
  for (const node of reached) {
    if (occurrences(node, word).length > 0) return undefined;
    for (const reference of descendants(node).filter(ts.isIdentifier))
      for (const other of find(answer, reference.text)) reached.add(other);
  }
  return { kind: 'unused', params: { name, word }, code: textOf(declarations) };
}

function limitWord(
  scope: readonly ts.Node[],
  word: string,
  count: number,
): CheckFailure | undefined {
  const found = scope.flatMap((node) => occurrences(node, word));
  if (found.length <= count) return undefined;
  const lines = found.map((node) => {
    const file = node.getSourceFile();
    return file.text.split('\n')[file.getLineAndCharacterOfPosition(node.end).line]?.trim();
  });
  return {
    kind: count === 0 ? 'used' : 'overused',
    params: { word, limit: String(count) },
    code: [...new Set(lines)].join('\n'),
  };
}

function requireAnnotation(answer: Files, name: string): CheckFailure | undefined {
  const declarations = find(answer, name);
  const hasType = (node: ts.Node | undefined): boolean => {
    if (node && ts.isVariableStatement(node)) return hasType(node.declarationList.declarations[0]);
    if (node && (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node)))
      return node.type !== undefined || hasType(node.initializer);
    return ts.isFunctionLike(node) && node.type !== undefined;
  };
  if (declarations.some(hasType)) return undefined;
  return { kind: 'notAnnotated', params: { name }, code: textOf(declarations) };
}

function requireUnchanged(answer: Files, starter: string, name: string): CheckFailure | undefined {
  const files = splitFiles(starter).map(({ path, text }) =>
    ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true),
  );
  const original = find(files, name);
  const outline = (nodes: readonly ts.Node[]): string =>
    nodes
      .flatMap(descendants)
      // A file's exports are its meaning, but exporting one declaration does not change it.
      .filter(({ kind }) => kind !== ts.SyntaxKind.ExportKeyword || original.some(ts.isSourceFile))
      .flatMap(meaningOf)
      .join(' ');
  if (original.length > 0 && outline(original) === outline(find(answer, name))) return undefined;
  return { kind: 'changed', params: { name }, code: textOf(original) };
}

/** What a node adds to a program's meaning. */
function meaningOf(node: ts.Node): string[] {
  if (ts.isParenthesizedExpression(node)) return [];
  const { text, operator } = node as { text?: unknown; operator?: unknown };
  const isName = (node.parent as ts.NamedDeclaration).name === node;
  return [JSON.stringify([isName || node.kind, text, operator])];
}

/** A file by its name, a top-level declaration, or a class's member as `Class.member`. */
function find(files: Files, name: string): ts.Node[] {
  const file = files.find(({ fileName }) => fileName === `/${name}`);
  if (file) return [file];
  const [outer = '', member] = name.split('.');
  const named = (nodes: readonly ts.Node[], wanted: string): ts.Node[] =>
    nodes.filter((node) => declaredNames(node).includes(wanted));
  const found = named(
    files.flatMap(({ statements }) => statements),
    outer,
  );
  if (member === undefined) return found;
  return found.filter(ts.isClassDeclaration).flatMap(({ members }) => named(members, member));
}

/** `as` and `!` stand for assertions alone, not for `as const`, a renamed import or "not". */
function occurrences(root: ts.Node, word: string): ts.Node[] {
  if (word === 'as') {
    return descendants(root).filter(
      (node) => ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type),
    );
  }
  if (word === '!') {
    return descendants(root).filter(
      (node) => ts.isNonNullExpression(node) || node.kind === ts.SyntaxKind.ExclamationToken,
    );
  }
  const tokens = (node: ts.Node): ts.Node[] =>
    ts.isToken(node) ? [node] : ts.isJSDoc(node) ? [] : node.getChildren().flatMap(tokens);
  return tokens(root).filter((token) => token.getText() === word);
}

function textOf(nodes: readonly ts.Node[]): string {
  return nodes.map((node) => unindented(node).trim()).join('\n');
}
