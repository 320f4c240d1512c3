import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import ts from 'typescript-6';
import type { Project } from './project';
import { adaptCommonJs, jsonModule } from './runnable';

/** Formats that need a loader which the sandbox lacks. */
const LEGACY_MODULES: readonly unknown[] = ['none', 'amd', 'umd', 'system'];

/** One of the reader's files as a JavaScript module. */
export interface EmittedModule {
  readonly path: string;
  readonly file: ts.SourceFile;
  /** Equal for two modules that have the same code, from the same lines of the buffer. */
  readonly key: string;
  /** The 1-based line of the buffer that a position in `file` came from. Helpers have none. */
  readonly bufferLineAt: (position: number) => number | undefined;
}

/** What running needs, whatever the reader's options say about output. */
export const FOR_RUNNING: ts.CompilerOptions = {
  sourceMap: true,
  inlineSourceMap: false,
  outDir: '/.out',
  rootDir: '/',
  outFile: undefined,
  noEmit: false,
  noEmitOnError: false,
  noEmitHelpers: false,
  importHelpers: false,
  emitBOM: false,
  emitDeclarationOnly: false,
  declaration: false,
  composite: false,
  rewriteRelativeImportExtensions: false,
};

/** A program over files that are parsed already. */
export function programOf(
  rootNames: readonly string[],
  options: ts.CompilerOptions,
  getSourceFile: (path: string) => ts.SourceFile | undefined,
): ts.Program {
  return ts.createProgram(rootNames, options, {
    getSourceFile,
    fileExists: (path) => !!getSourceFile(path),
    readFile: (path) => getSourceFile(path)?.text,
    writeFile: () => undefined,
    getDefaultLibFileName: () => '/node_modules/typescript/lib/lib.d.ts',
    getCurrentDirectory: () => '/',
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
  });
}

/** What the compiler wrote for one file. */
export interface EmittedText {
  javascript?: string;
  sourceMap?: string;
}

/** The last emit of each file in a constant folder, with all that it depended on. */
const constantModules = new Map<string, { key: string; modules: EmittedModule[] }>();

/** Emits every file that has code, with the way back to the buffer. */
export function emitModules(project: Project): EmittedModule[] {
  const { angular, files, code, emitting } = project;
  const transformers = emitting?.transformers;
  const linesBefore = new Map(
    files.map(({ path, offset }) => [path, code.slice(0, offset).split('\n').length - 1]),
  );
  const compiled = angular?.emit(transformers);
  const program = angular ? undefined : programForRunning(project);
  const sources = angular?.sourceFiles() ?? project.sourceFiles;
  // The reader's files run in their own order, and what supports them after that.
  const order = [...new Set([...linesBefore.keys(), ...sources.map(({ fileName }) => fileName)])];

  const emit = (source: ts.SourceFile): EmittedModule[] => {
    const path = source.fileName;
    const text = path.endsWith('.json')
      ? { javascript: jsonModule(source) }
      : ((program && emitFile(program, source, transformers)) ?? compiled?.get(path));
    return text?.javascript === undefined ? [] : [toModule(path, text, linesBefore)];
  };

  return order.flatMap((path) => {
    const source = sources.find(({ fileName }) => fileName === path);
    if (!source) return [];
    if (!emitting || !path.startsWith(emitting.constantFolder)) return emit(source);
    const key = JSON.stringify([project.options, !!angular, linesBefore.get(path), source.text]);
    const known = constantModules.get(path);
    const modules = known?.key === key ? known.modules : emit(source);
    constantModules.set(path, { key, modules });
    return modules;
  });
}

function toModule(
  path: string,
  { javascript = '', sourceMap }: EmittedText,
  linesBefore: ReadonlyMap<string, number>,
): EmittedModule {
  const code = adaptCommonJs(javascript.replace(/\/\/# sourceMappingURL=.*$/, ''));
  const file = ts.createSourceFile('/module.js', code, ts.ScriptTarget.Latest);
  const map = sourceMap === undefined ? undefined : new TraceMap(sourceMap, `/.out${path}`);
  // A component's code comes partly from its template's file.
  const linesBeforeSource = (source: string | null): number | undefined =>
    linesBefore.get(map?.sources.length === 1 ? path : (source ?? ''));
  const bufferLineAt = (position: number): number | undefined => {
    const { line, character } = file.getLineAndCharacterOfPosition(position);
    const original = map && originalPositionFor(map, { line: line + 1, column: character });
    const before = linesBeforeSource(original?.source ?? null);
    return original?.line && before !== undefined ? before + original.line : undefined;
  };
  const key = [map?.resolvedSources.map(linesBeforeSource), sourceMap, javascript].join('\n');
  return { path, file, key, bufferLineAt };
}

function programForRunning({ program: checked, rootPaths, settings }: Project): ts.Program {
  const options = checked.getCompilerOptions();
  const { module, jsx } = options;
  const isLegacy = LEGACY_MODULES.includes(settings.compilerOptions['module']);
  const keepsJsx = jsx === ts.JsxEmit.Preserve || jsx === ts.JsxEmit.ReactNative;
  // Otherwise the libraries change nothing that is emitted, and would only cost time.
  const emitsFromTypes =
    !!options.emitDecoratorMetadata || settings.compilerOptions['target'] === 'ES5';
  return programOf(
    rootPaths,
    {
      ...options,
      ...FOR_RUNNING,
      ...(!emitsFromTypes && { noLib: true, lib: undefined }),
      noCheck: true,
      module: isLegacy ? ts.ModuleKind.ESNext : module,
      jsx: keepsJsx ? ts.JsxEmit.React : jsx,
    },
    (path) => checked.getSourceFile(path),
  );
}

function emitFile(
  program: ts.Program,
  source: ts.SourceFile,
  transformers: ts.CustomTransformers | undefined,
): EmittedText {
  const emitted: EmittedText = {};
  const write = (name: string, text: string): void => {
    emitted[name.endsWith('.map') ? 'sourceMap' : 'javascript'] = text;
  };
  program.emit(source, write, undefined, false, transformers);
  return emitted;
}
