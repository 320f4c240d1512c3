import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import ts from 'typescript-6';
import { Project } from './project';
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
const FOR_RUNNING: ts.CompilerOptions = {
  sourceMap: true,
  inlineSourceMap: false,
  outDir: '/.out',
  rootDir: '/',
  outFile: undefined,
  noCheck: true,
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

/** Emits every file that has code, with the way back to the buffer. */
export function emitModules({
  program: checked,
  files,
  code,
  settings,
  transformers,
}: Project): EmittedModule[] {
  const options = checked.getCompilerOptions();
  const { module, jsx } = options;
  const isLegacy = LEGACY_MODULES.includes(settings.compilerOptions['module']);
  const keepsJsx = jsx === ts.JsxEmit.Preserve || jsx === ts.JsxEmit.ReactNative;
  const program = programOf(
    files.map(({ path }) => path),
    {
      ...options,
      ...FOR_RUNNING,
      module: isLegacy ? ts.ModuleKind.ESNext : module,
      jsx: keepsJsx ? ts.JsxEmit.React : jsx,
    },
    (path) => checked.getSourceFile(path),
  );
  return files.flatMap(({ path, offset }) => {
    const source = program.getSourceFile(path);
    const { javascript, sourceMap } = source ? emitFile(program, source, transformers) : {};
    if (javascript === undefined) return [];

    const file = ts.createSourceFile(
      '/module.js',
      adaptCommonJs(javascript),
      ts.ScriptTarget.Latest,
    );
    const map = sourceMap === undefined ? undefined : new TraceMap(sourceMap);
    const linesBefore = code.slice(0, offset).split('\n').length - 1;
    const bufferLineAt = (position: number): number | undefined => {
      const { line, character } = file.getLineAndCharacterOfPosition(position);
      const original = map && originalPositionFor(map, { line: line + 1, column: character }).line;
      return original ? linesBefore + original : undefined;
    };
    return { path, file, key: [linesBefore, sourceMap, javascript].join('\n'), bufferLineAt };
  });
}

function emitFile(
  program: ts.Program,
  source: ts.SourceFile,
  transformers: ts.CustomTransformers | undefined,
): { javascript?: string; sourceMap?: string } {
  if (source.fileName.endsWith('.json')) return { javascript: jsonModule(source) };
  const emitted: { javascript?: string; sourceMap?: string } = {};
  const write = (name: string, text: string): void => {
    if (name.endsWith('.map')) emitted.sourceMap = text;
    else emitted.javascript = text.replace(/\/\/# sourceMappingURL=.*$/, '');
  };
  program.emit(source, write, undefined, false, transformers);
  return emitted;
}
