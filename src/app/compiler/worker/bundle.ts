import ts from 'typescript-6';
import { Project } from './project';
import { adaptCommonJs, jsonModule } from './runnable';

/** The sandbox's own modules, by import name. */
export type RuntimeSources = Readonly<Record<string, string>>;

const runtimeScripts = new WeakMap<RuntimeSources, string>();

/**
 * One classic script holding the program and its runtime. Modules become async functions, so the
 * sandbox needs neither `eval` nor a URL to import from, and top-level `await` still works.
 */
export function bundle(project: Project, runtime: RuntimeSources): string {
  const emitted = project.sourceFiles.flatMap((file) => {
    const path = file.fileName;
    const text = path.endsWith('.json')
      ? jsonModule(file)
      : project.service.getEmitOutput(path).outputFiles[0]?.text;
    return text === undefined ? [] : [{ path, javascript: adaptCommonJs(text) }];
  });
  const modules = emitted.map(({ path, javascript }) => {
    const links = JSON.stringify({ path, ...findImports(project, path, javascript) });
    return `{ ...${links}, async evaluate(exports, require) { 'use strict'; {\n${toCommonJs(javascript)}\n} } }`;
  });
  const names = JSON.stringify(domNamesIn(project));
  return `${runtimeScript(runtime)}.main([${modules.join(',\n')}], ${names});`;
}

function findImports(
  project: Project,
  path: string,
  javascript: string,
): { resolved: object; imports: string[] } {
  const host = {
    fileExists: (name: string) => project.files.some((file) => file.path === name),
    readFile: () => undefined,
  };
  const resolve = (name: string): string | undefined =>
    ts.resolveModuleName(name, path, project.program.getCompilerOptions(), host).resolvedModule
      ?.resolvedFileName;
  const mentioned = ts.preProcessFile(javascript).importedFiles.map(({ fileName }) => fileName);
  const imports = ts
    .createSourceFile('module.js', javascript, ts.ScriptTarget.Latest)
    .statements.flatMap((node) =>
      ts.isImportDeclaration(node) || ts.isExportDeclaration(node)
        ? (node.moduleSpecifier ?? [])
        : [],
    )
    .filter(ts.isStringLiteral)
    .map(({ text }) => text);
  return { imports, resolved: Object.fromEntries(mentioned.map((name) => [name, resolve(name)])) };
}

/** `import.meta` is a syntax error outside a real module. */
const emptyImportMeta: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const visit = (node: ts.Node): ts.Node =>
    ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword
      ? ts.factory.createParenthesizedExpression(ts.factory.createObjectLiteralExpression())
      : ts.visitEachChild(node, visit, context);
  return ts.visitEachChild(file, visit, context);
};

function toCommonJs(code: string, fileName = 'module.js'): string {
  return ts
    .transpileModule(code, {
      fileName,
      compilerOptions: {
        module: ts.ModuleKind.CommonJS,
        target: ts.ScriptTarget.ESNext,
        moduleDetection: ts.ModuleDetectionKind.Force,
      },
      transformers: { before: [emptyImportMeta] },
    })
    .outputText.replace(/^#!.*/, '');
}

/** An expression for the exports of the runtime's `./main`. */
function runtimeScript(runtime: RuntimeSources): string {
  let script = runtimeScripts.get(runtime);
  if (script === undefined) {
    const parts = Object.entries(runtime).map(([name, text]) => {
      const body = name.startsWith('.') ? toCommonJs(text, 'module.ts') : text;
      return `${JSON.stringify(name)}(module, exports, require) {\n${body}\n}`;
    });
    script = `((parts) => (function load(name) {
      const module = { exports: {} };
      parts[name](module, module.exports, load);
      return module.exports;
    })('./main'))({ ${parts.join(',\n')} })`;
    runtimeScripts.set(runtime, script);
  }
  return script;
}

/** The DOM globals that the code mentions, so the sandbox can explain their absence. */
function domNamesIn(project: Project): string[] {
  const words = new Set(project.code.match(/\w+/g));
  return [...project.domText.matchAll(/^declare (?:var|function|namespace) (\w+)/gm)]
    .map(([, name = '']) => name)
    .filter((name) => words.has(name));
}
