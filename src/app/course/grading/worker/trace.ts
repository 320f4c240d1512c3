import ts from 'typescript-6';
import { descendants } from '../../../compiler/worker/syntax';
import { CHECKS_PATH, Step, TRACER } from '../review';
import { codeUpTo, comparisonIn } from './check-code';
import { declaredNames, isCallTo, isStep } from './check-syntax';

/** What to show for each statement of the checks that can run, by the number that the tracer is given. */
export function stepsOf(checks: ts.SourceFile): Record<string, Step> {
  const steps = descendants(checks)
    .filter(isTraced)
    .map((node): [number, Step] => [
      node.pos,
      { code: codeUpTo(node), expected: comparisonIn(node)?.arguments[1]?.getText() },
    ]);
  return Object.fromEntries(steps);
}

/** Puts a call to the tracer before each of those statements, with the variables of the loops around it. */
export const traceChecks: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const { factory } = context;
  const visit = (node: ts.Node): ts.VisitResult<ts.Node> => {
    const visited = ts.visitEachChild(node, visit, context);
    if (!isTraced(node)) return visited;
    const variables = loopVariables(node).map((name) =>
      factory.createShorthandPropertyAssignment(name),
    );
    const trace = factory.createCallExpression(factory.createIdentifier(TRACER), undefined, [
      factory.createNumericLiteral(node.pos),
      factory.createObjectLiteralExpression(variables),
    ]);
    return ts.isExpression(visited)
      ? factory.createComma(trace, visited)
      : [factory.createExpressionStatement(trace), visited];
  };
  return file.fileName === CHECKS_PATH ? ts.visitEachChild(file, visit, context) : file;
};

function isTraced(node: ts.Node): boolean {
  return isStep(node) && !ts.findAncestor(node, (outer) => isCallTo(outer, 'typesOnly'));
}

function loopVariables({ parent }: ts.Node): string[] {
  const loop = ts.findAncestor(parent, ts.isForOfStatement);
  return loop ? [...loopVariables(loop), ...declaredNames(loop.initializer)] : [];
}
