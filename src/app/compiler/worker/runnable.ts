import ts from 'typescript-6';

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
