import ts from 'typescript-6';
import { descendants } from '../../../compiler/worker/syntax';

/** A call of a function by its bare name. */
export type NamedCall = ts.CallExpression & { readonly expression: ts.Identifier };

export function isCallTo(node: ts.Node, ...names: readonly string[]): node is NamedCall {
  return (
    ts.isCallExpression(node) &&
    ts.isIdentifier(node.expression) &&
    names.includes(node.expression.text)
  );
}

export function callsTo(root: ts.Node, ...names: readonly string[]): NamedCall[] {
  return descendants(root).filter((node) => isCallTo(node, ...names));
}

/** Whether `node` is the function that holds a check's statements. */
export function isCheckBody(node: ts.Node): node is ts.ArrowFunction {
  if (!ts.isArrowFunction(node)) return false;
  return isCallTo(node.parent, 'check', 'typesOnly') || isCheckBody(node.parent);
}

/** Whether `node` is one of a check's own statements, as opposed to part of one. Loops are looked into. */
export function isStep(node: ts.Node): boolean {
  if (ts.isBlock(node) || ts.isSourceFile(node)) return false;
  const place = ts.isBlock(node.parent) ? node.parent : node;
  const owner = place.parent;
  if (ts.isForOfStatement(owner)) return owner.statement === place && isStep(owner);
  return isCheckBody(owner) && owner.body === place && !isCheckBody(node);
}

/** The names that a declaration brings into scope. */
export function declaredNames(node: ts.Node): string[] {
  if (ts.isVariableStatement(node)) return declaredNames(node.declarationList);
  if (ts.isVariableDeclarationList(node)) return node.declarations.flatMap(declaredNames);
  if (ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node))
    return node.elements.flatMap<string>(declaredNames);
  const { name } = node as ts.NamedDeclaration;
  if (!name) return [];
  return ts.isMemberName(name) ? [name.text] : declaredNames(name);
}

/** The text of a node, with its later lines moved left by as much as its first. */
export function unindented(node: ts.Node, text = node.getText()): string {
  const file = node.getSourceFile();
  const start = node.getStart();
  const indent = /^ */.exec(file.text.slice(file.text.lastIndexOf('\n', start) + 1))?.[0] ?? '';
  return text.replaceAll(`\n${indent}`, '\n');
}
