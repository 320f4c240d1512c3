import ts from 'typescript-6';
import { isResource, splitFiles } from '../../src/app/compiler/program';
import { descendants } from '../../src/app/compiler/worker/syntax';

/** A solution with one small change. It is named by the line that the change leaves. */
export interface Mutant {
  readonly name: string;
  readonly code: string;
}

type Change = readonly [node: ts.Node, replacement: string];

const OPERATORS: Record<string, string[] | undefined> = {
  '<': ['<=', '>'],
  '<=': ['<', '>='],
  '>': ['>=', '<'],
  '>=': ['>', '<='],
  '===': ['!=='],
  '!==': ['==='],
  '&&': ['||'],
  '||': ['&&'],
  '??': ['||'],
  '+': ['-'],
  '-': ['+'],
  '*': ['/'],
  '/': ['*'],
  '&': ['|'],
  '|': ['&', '^'],
  '+=': ['=', '-='],
  '-=': ['=', '+='],
};

const WORDS: Record<string, string | undefined> = {
  true: 'false',
  false: 'true',
  ceil: 'round',
  floor: 'round',
  round: 'floor',
  min: 'max',
  max: 'min',
  some: 'every',
  every: 'some',
  freeze: 'seal',
};

const MODIFIERS = ['readonly', 'private', 'protected', 'abstract', 'static', 'const'];

/** The lines that a project's step keeps from `earlierStep` have had their turn. */
export function mutantsOf(solution: string, earlierStep = ''): Mutant[] {
  const given = new Set(earlierStep.split('\n'));
  // Templates, styles and JSON are blanked, so that every position stays as it is.
  const scripts = splitFiles(solution)
    .filter(({ path }) => isResource(path) || path.endsWith('.json'))
    .reduce((code, { text }) => code.replace(text, ' '.repeat(text.length)), solution);
  const file = ts.createSourceFile('a.ts', scripts, ts.ScriptTarget.Latest, true);
  const lineOf = (node: ts.Node) =>
    scripts.split('\n')[file.getLineAndCharacterOfPosition(node.getStart()).line] ?? '';
  const mutants = descendants(file)
    .filter((node) => !given.has(lineOf(node)))
    .filter((node) => !ts.findAncestor(node, isUnchecked))
    .flatMap((node) => [...valueChanges(node), ...typeChanges(node)])
    .map(([node, replacement]): Mutant => {
      const before = solution.slice(0, node.getStart()).split('\n').at(-1) ?? '';
      const [after = ''] = solution.slice(node.end).split('\n');
      const words = (text: string) => text.replace(/\s+/g, ' ').trim();
      return {
        name: `${words(before + node.getText() + after)}  →  ${words(before + replacement + after)}`,
        code: solution.slice(0, node.getStart()) + replacement + solution.slice(node.end),
      };
    });
  return [...new Map(mutants.map((mutant) => [mutant.code, mutant])).values()];
}

function isNewError(node: ts.Node): node is ts.NewExpression {
  return ts.isNewExpression(node) && node.expression.getText().endsWith('Error');
}

/** Imports, a component's markup, and the wording of an error. */
function isUnchecked(node: ts.Node): boolean {
  if (ts.isSourceFile(node)) return false;
  const { parent } = node;
  const isLook =
    ts.isPropertyAssignment(node) && /^(selector|styles|template)$/.test(node.name.getText());
  return (
    isLook || ts.isImportDeclaration(node) || (isNewError(parent) && parent.arguments?.[0] === node)
  );
}

function valueChanges(node: ts.Node): Change[] {
  const text = node.getText();
  if (ts.isBinaryExpression(node)) {
    const operator = node.operatorToken;
    const swaps = (OPERATORS[operator.getText()] ?? []).map((other): Change => [operator, other]);
    const halves = /^(&&|\|\|)$/.test(operator.getText()) ? [node.left, node.right] : [];
    return [...swaps, ...halves.map((half): Change => [node, half.getText()])];
  }
  if (ts.isNumericLiteral(node)) return [[node, String(Number(node.text) + 1)]];
  if (ts.isStringLiteral(node)) return [[node, `'${node.text}x'`]];
  if (ts.isTemplateLiteralToken(node) && node.text) return [[node, text.replace(/^./, '$&x')]];
  if (ts.isPrefixUnaryExpression(node)) return [[node, node.operand.getText()]];
  if (isNewError(node))
    return node.expression.getText() === 'Error' ? [] : [[node.expression, 'Error']];
  if (ts.isExpressionStatement(node) || (ts.isIfStatement(node) && !node.elseStatement))
    return [[node, '{}']];
  const word = Object.hasOwn(WORDS, text) ? WORDS[text] : undefined;
  return word && ts.isToken(node) ? [[node, word]] : [];
}

function typeChanges(node: ts.Node): Change[] {
  const text = node.getText();
  if (ts.isModifier(node)) return MODIFIERS.includes(text) ? [[node, '']] : [];
  if (ts.isTypeOperatorNode(node) && text.startsWith('readonly'))
    return [[node, node.type.getText()]];
  if (ts.isHeritageClause(node) && text.startsWith('implements')) return [[node, '']];
  if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node))
    return [[node, node.expression.getText()]];
  if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) {
    const joint = ts.isUnionTypeNode(node) ? ' | ' : ' & ';
    const without = (left: ts.Node) =>
      node.types.flatMap((type) => (type === left ? [] : type.getText())).join(joint);
    return node.types.map((type) => [node, without(type)]);
  }
  if (ts.isTypeParameterDeclaration(node) && node.constraint && !ts.isMappedTypeNode(node.parent))
    return [[node, node.name.text]];
  if (ts.isPropertySignature(node) || ts.isParameter(node) || ts.isMappedTypeNode(node)) {
    if (node.questionToken) return [[node.questionToken, '']];
    return ts.isPropertySignature(node) ? [[node.name, `${node.name.getText()}?`]] : [];
  }
  return [];
}
