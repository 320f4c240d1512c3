import ts from 'typescript-6';
import { Project } from './project';

/** Formats that need a loader which the sandbox lacks. */
const LEGACY_MODULES: readonly unknown[] = ['none', 'amd', 'umd', 'system'];

/** Does some work without the options that would give it no JavaScript, or none that runs by itself. */
export function withRunnableOutput<T>(project: Project, work: () => T): T {
  const { module, jsx } = project.program.getCompilerOptions();
  const isLegacy = LEGACY_MODULES.includes(project.settings.compilerOptions['module']);
  const keepsJsx = jsx === ts.JsxEmit.Preserve || jsx === ts.JsxEmit.ReactNative;
  return project.withOptions(
    {
      module: isLegacy ? ts.ModuleKind.ESNext : module,
      jsx: keepsJsx ? ts.JsxEmit.React : jsx,
      composite: undefined,
      declaration: undefined,
      emitDeclarationOnly: undefined,
      importHelpers: undefined,
      inlineSourceMap: undefined,
      noEmit: undefined,
      noEmitHelpers: undefined,
      noEmitOnError: undefined,
      outFile: undefined,
      rewriteRelativeImportExtensions: undefined,
      sourceMap: undefined,
    },
    work,
  );
}

/** A JSON file as JavaScript, without the comments and trailing commas that the compiler allows. */
export function jsonModule(file: ts.SourceFile): string {
  const value: unknown = ts.convertToObject(file as ts.JsonSourceFile, []);
  return `module.exports = JSON.parse(${JSON.stringify(JSON.stringify(value ?? null))});`;
}

/**
 * Gives a CommonJS module its `module` and `require`, on top of those that a bundle gives an ES
 * module. Any other code comes back unchanged, and no line moves.
 */
export function adaptCommonJs(javascript: string): string {
  if (!/\b(exports|require)\b/.test(javascript)) return javascript;
  if (ts.isExternalModule(ts.createSourceFile('module.js', javascript, ts.ScriptTarget.Latest)))
    return javascript;
  const imports = ts
    .preProcessFile(javascript, true, true)
    .importedFiles.filter(({ fileName }) => ts.isExternalModuleNameRelative(fileName))
    .map(({ fileName }) => `import ${JSON.stringify(fileName)}; `);
  return `${imports.join('')}const module = { exports: {} }; (function (exports, require) { ${javascript.replace(/^#!.*/, '')}
    }).call(module.exports, module.exports, (name) => {
      const imported = require(name);
      return 'module.exports' in imported ? imported['module.exports'] : imported;
    });
    const whole = module.exports;
    Object.assign(exports, whole, {
      __esModule: true,
      default: whole?.__esModule && 'default' in whole ? whole.default : whole,
    });
    Object.defineProperty(exports, 'module.exports', { value: whole });`;
}
