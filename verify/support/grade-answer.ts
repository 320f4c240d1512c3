import ts from 'typescript-6';
import { exerciseProgram, Grade, grade } from '../../src/app/compiler/grading/grade';
import { compile, execute, read } from './node-compiler';

const CHECKING = read('src/content/checking.ts');

export async function gradeAnswer(checks: string, answer: string): Promise<Grade> {
  const operations = compile(exerciseProgram(CHECKING, checks, answer));
  return grade(operations.review(), await execute(operations.bundle()), 'done');
}

function rewrite(code: string, change: (node: ts.Node) => ts.Node | undefined): string {
  const { transformed } = ts.transform(
    ts.createSourceFile('a.ts', code, ts.ScriptTarget.Latest, true),
    [
      (context) => (file) => {
        const visit = (node: ts.Node): ts.Node =>
          change(node) ?? ts.visitEachChild(node, visit, context);
        return ts.visitEachChild(file, visit, context);
      },
    ],
  );
  return transformed.map((file) => ts.createPrinter().printFile(file)).join('');
}

/** Turns every annotation and alias into `any`. */
export function withAny(code: string): string {
  const any = ts.factory.createKeywordTypeNode(ts.SyntaxKind.AnyKeyword);
  const changed = rewrite(code, (node) =>
    Reflect.get(node.parent, 'type') === node ? any : undefined,
  );
  return /\bany\b/.test(changed) ? changed : `${changed}\nlet anything: any;`;
}

/** Forces everything that is returned, passed or assigned to fit. */
export function withCasts(code: string): string {
  const never = ts.factory.createKeywordTypeNode(ts.SyntaxKind.NeverKeyword);
  const isValue = (node: ts.Node, { parent } = node) =>
    ts.isReturnStatement(parent) ||
    (ts.isVariableDeclaration(parent) && parent.initializer === node) ||
    (ts.isCallExpression(parent) && parent.arguments.some((argument) => argument === node));
  const changed = rewrite(code, (node) =>
    ts.isExpression(node) && isValue(node)
      ? ts.factory.createAsExpression(ts.factory.createParenthesizedExpression(node), never)
      : undefined,
  );
  return changed.includes('as never') ? changed : `${changed}\nvoid (0 as never);`;
}
