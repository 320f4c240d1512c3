import ts from 'typescript-6';
import { descendants } from '../../../compiler/worker/syntax';
import {
  declaredNames,
  isCallTo,
  isCheckBody,
  isStep,
  NamedCall,
  unindented,
} from './check-syntax';
import { SOURCE_RULES } from './source-rules';

const VALUE_CHECKS = ['equal', 'sameObject', 'otherObject'];
const THROW_CHECKS = ['throws', 'rejects'];
const COMPILE_TIME_CHECKS = ['sameType', 'typesOnly', ...SOURCE_RULES];

/**
 * A check as far as `focus`, written as the reader would write it: what it sets up, then the
 * statement itself, with none of the functions that do the checking.
 */
export function codeUpTo(focus: ts.Node): string {
  const step = ts.findAncestor(focus, isStep) ?? focus;
  const earlier = nodesBefore(step);
  const locals = new Set(earlier.flatMap(declaredNames));
  const lines = [plainText(step, comparisonIn(step) ?? focus)];
  for (const node of earlier.reverse()) {
    const isMentioned = declaredNames(node).some((name) => mentions(lines.join('\n'), name));
    if (isMentioned || hasEffect(node, locals)) lines.unshift(plainText(node));
  }
  return lines.filter(Boolean).join('\n');
}

/** The comparison that a statement consists of, if it does. */
export function comparisonIn(node: ts.Node): NamedCall | undefined {
  if (ts.isExpressionStatement(node) || ts.isAwaitExpression(node))
    return comparisonIn(node.expression);
  return isCallTo(node, ...VALUE_CHECKS, ...THROW_CHECKS) ? node : undefined;
}

/** What a `sameType` asks about: a value where it says `typeof value`, else a type. */
export function subjectOf({ typeArguments }: ts.CallExpression): string {
  const type = typeArguments?.[0];
  return type ? unindented(type).replace(/^typeof /, '') : '';
}

/** Every statement and parameter that comes before `node` and is in its scope, in order. */
function nodesBefore(node: ts.Node): ts.Node[] {
  if (ts.isSourceFile(node)) return [];
  const { parent } = node;
  const siblings: readonly ts.Node[] =
    ts.isBlock(parent) || ts.isSourceFile(parent)
      ? parent.statements
      : isCheckBody(parent)
        ? parent.parameters
        : [];
  return [...nodesBefore(parent), ...siblings.filter(({ end }) => end <= node.pos)];
}

function mentions(code: string, name: string): boolean {
  return code.split(/[^\w$]+/).includes(name);
}

/** Whether what follows could depend on this statement having run. */
function hasEffect(node: ts.Node, locals: ReadonlySet<string>): boolean {
  if (ts.isSourceFile(node.parent) || ts.isParameter(node)) return false;
  // Among code that never runs, only a statement that narrows matters, and no refused one does.
  const isTypesOnly = ts.findAncestor(node, (outer) => isCallTo(outer, 'typesOnly')) !== undefined;
  if (isTypesOnly && node.getFullText().includes('@ts-expect-error')) return false;
  const parts = descendants(node);
  const isChecking = parts.some((part) =>
    isCallTo(part, ...VALUE_CHECKS, ...THROW_CHECKS, ...COMPILE_TIME_CHECKS),
  );
  const runsCode = parts.some((part) => ts.isCallExpression(part) || ts.isSpreadElement(part));
  if (!isChecking) return declaredNames(node).length === 0 || runsCode;
  if (ts.isExpressionStatement(node) && isCallTo(node.expression, ...COMPILE_TIME_CHECKS))
    return false;
  // Of a comparison, only what it does to the check's own objects matters later.
  return parts.some((part) => {
    const isAssignment =
      ts.isBinaryExpression(part) && part.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    const acts = isAssignment || ts.isCallExpression(part);
    return acts && locals.has(part.getFirstToken()?.getText() ?? '');
  });
}

function plainText(node: ts.Node, focus?: ts.Node): string {
  if (ts.isParameter(node)) return `declare const ${node.getText()};`;
  const text = unindented(node, rewrite(node, focus));
  return text.replace(/^\s*\/\/ @ts-expect-error.*\n/gm, '').replace(/\n\s*\n/g, '\n');
}

function rewrite(node: ts.Node, focus: ts.Node | undefined): string {
  if (ts.isExpressionStatement(node) && isCallTo(node.expression, ...COMPILE_TIME_CHECKS)) {
    if (node.expression === focus) return rewrite(focus, focus);
    return ts.isBlock(node.parent) ? '' : '{}';
  }
  if (isCallTo(node, ...COMPILE_TIME_CHECKS)) return node === focus ? subjectOf(node) : '{}';

  const comparison = comparisonIn(node);
  const [subject] = comparison?.arguments ?? [];
  if (comparison && subject) {
    const code = subjectCode(comparison, subject, focus);
    if (comparison === focus) return code;
    return isCallTo(comparison, ...THROW_CHECKS) ? `try { ${code}; } catch {}` : `${code};`;
  }

  const { text } = node.getSourceFile();
  let position = node.getStart();
  let result = '';
  node.forEachChild((child) => {
    result += text.slice(position, child.getStart()) + rewrite(child, focus);
    position = child.end;
  });
  return result + text.slice(position, node.end);
}

function subjectCode(comparison: NamedCall, subject: ts.Node, focus?: ts.Node): string {
  const isAction = THROW_CHECKS.includes(comparison.expression.text);
  let inner = isAction && ts.isArrowFunction(subject) ? subject.body : subject;
  if (ts.isParenthesizedExpression(inner)) inner = inner.expression;
  const code = ts.isBlock(inner)
    ? inner.statements.map((statement) => plainText(statement)).join('\n')
    : unindented(inner, rewrite(inner, focus));
  const call = isAction && inner === subject ? `${code}()` : code;
  return isCallTo(comparison, 'rejects') ? `await ${call}` : call;
}
