import { eachMapping, TraceMap } from '@jridgewell/trace-mapping';
import ts from 'typescript-6';
import { EmittedModule } from './emit-modules';
import { guardLoops } from './guard-loops';

/** The name by which a module calls the sandbox's `NoteThrow`. */
export const NOTE_THROW = '__noteThrow';

/** Changes a module's imports and exports, and nothing else. */
export const COMMON_JS: ts.CompilerOptions = {
  module: ts.ModuleKind.CommonJS,
  target: ts.ScriptTarget.ESNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
};

/** A place in generated code, by 1-based line and 0-based column, and where it came from. */
interface Mapping {
  readonly line: number;
  readonly column: number;
  readonly bufferLine: number;
}

/** A module as the body of a function, with its mappings in order. */
export interface CommonJs {
  readonly code: string;
  readonly mappings: readonly Mapping[];
}

export function toCommonJs(module: EmittedModule, isGuarded: boolean): CommonJs {
  const { outputText, sourceMapText = '' } = ts.transpileModule(module.file.text, {
    fileName: 'module.js',
    compilerOptions: { ...COMMON_JS, sourceMap: true },
    transformers: { before: [adaptToSandbox(module), ...(isGuarded ? [guardLoops] : [])] },
  });
  const lineStarts = module.file.getLineStarts();
  const mappings: Mapping[] = [];
  eachMapping(new TraceMap(sourceMapText), (mapping) => {
    if (mapping.originalLine === null) return;
    const position = (lineStarts[mapping.originalLine - 1] ?? 0) + mapping.originalColumn;
    const bufferLine = module.bufferLineAt(position);
    if (bufferLine)
      mappings.push({ line: mapping.generatedLine, column: mapping.generatedColumn, bufferLine });
  });
  return { code: outputText.replace(/^#!.*|\/\/# sourceMappingURL=.*$/g, ''), mappings };
}

/**
 * Empties `import.meta`, which is a syntax error outside a real module. Notes the line of each
 * `throw` and `reject(…)`, because a value that is not an error has no stack.
 */
function adaptToSandbox({ bufferLineAt }: EmittedModule): ts.TransformerFactory<ts.SourceFile> {
  const { factory } = ts;
  return (context) => (file) => {
    const visit = (original: ts.Node): ts.Node => {
      const noted = (value: ts.Expression): ts.Expression => {
        const line = bufferLineAt(original.getStart(file));
        const callee = factory.createIdentifier(NOTE_THROW);
        return line
          ? factory.createCallExpression(callee, [], [value, factory.createNumericLiteral(line)])
          : value;
      };
      const node = ts.visitEachChild(original, visit, context);
      if (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword)
        return factory.createParenthesizedExpression(factory.createObjectLiteralExpression());
      if (ts.isThrowStatement(node))
        return factory.updateThrowStatement(node, noted(node.expression));
      if (isRejection(node))
        return factory.updateCallExpression(
          node,
          node.expression,
          undefined,
          node.arguments.map(noted),
        );
      return node;
    };
    return ts.visitEachChild(file, visit, context);
  };
}

function isRejection(node: ts.Node): node is ts.CallExpression {
  if (!ts.isCallExpression(node) || node.arguments.some(ts.isSpreadElement)) return false;
  const name = ts.isPropertyAccessExpression(node.expression)
    ? node.expression.name
    : node.expression;
  return ts.isIdentifier(name) && name.text === 'reject';
}
