import ts from 'typescript-6';
import { LineTable } from '../sandbox/guest/locate-errors';
import { COMMON_JS, CommonJs, NOTE_THROW, toCommonJs } from './common-js';
import { EmittedModule, emitModules } from './emit-modules';
import { Project } from './project';

/** The sandbox's own modules, by import name. */
export type RuntimeSources = Readonly<Record<string, string>>;

/** What ends a line when an engine counts them. */
const LINE_END = /\r\n|[\n\r\u2028\u2029]/;

const runtimeScripts = new WeakMap<RuntimeSources, string>();

/** Each project's last bundle, by module key. From one run to the next, most files stay the same. */
const lastConverted = new WeakMap<Project, ReadonlyMap<string, CommonJs>>();

/**
 * One classic script holding the program and its runtime. Modules become async functions, so the
 * sandbox needs neither `eval` nor a URL to import from, and top-level `await` still works.
 */
export function bundle(project: Project, runtime: RuntimeSources): string {
  const table: LineTable = {};
  const converted = new Map<string, CommonJs>();
  let script = `${runtimeScript(runtime)}.main([`;
  for (const module of emitModules(project)) {
    const links = JSON.stringify({ path: module.path, ...findImports(project, module) });
    script += `{ ...${links}, async evaluate(exports, require, ${NOTE_THROW}) { 'use strict'; {\n`;
    const commonJs = lastConverted.get(project)?.get(module.key) ?? toCommonJs(module);
    converted.set(module.key, commonJs);
    const { code, mappings } = commonJs;
    const linesBefore = script.split(LINE_END).length - 1;
    for (const { line, column, bufferLine } of mappings) {
      const stretches = (table[linesBefore + line] ??= []);
      if (stretches.at(-1)?.[1] !== bufferLine) stretches.push([column, bufferLine]);
    }
    script += `${code}\n} } },\n`;
  }
  lastConverted.set(project, converted);
  return `${script}], ${JSON.stringify(table)}, ${JSON.stringify(domNamesIn(project))});`;
}

function findImports(
  project: Project,
  { path, file, bufferLineAt }: EmittedModule,
): { resolved: object; imports: object[] } {
  const host = {
    fileExists: (name: string) => project.files.some((other) => other.path === name),
    readFile: () => undefined,
  };
  const resolve = (name: string): string | undefined =>
    ts.resolveModuleName(name, path, project.program.getCompilerOptions(), host).resolvedModule
      ?.resolvedFileName;
  const mentioned = ts
    .preProcessFile(file.text, true, true)
    .importedFiles.map(({ fileName }) => fileName);
  const imports = file.statements
    .flatMap((node) =>
      ts.isImportDeclaration(node) || ts.isExportDeclaration(node)
        ? (node.moduleSpecifier ?? [])
        : [],
    )
    .filter(ts.isStringLiteral)
    .map((name) => ({ name: name.text, line: bufferLineAt(name.getStart(file)) }));
  return { imports, resolved: Object.fromEntries(mentioned.map((name) => [name, resolve(name)])) };
}

/** An expression for the exports of the runtime's `./main`. */
function runtimeScript(runtime: RuntimeSources): string {
  let script = runtimeScripts.get(runtime);
  if (script === undefined) {
    const parts = Object.entries(runtime).map(([name, text]) => {
      const body = name.startsWith('.') ? ts.transpile(text, COMMON_JS) : text;
      return `${JSON.stringify(name)}(module, exports, require) {\n${body}\n}`;
    });
    script = `((parts, loaded = {}) => (function load(name) {
      if (!loaded[name]) parts[name](loaded[name] = { exports: {} }, loaded[name].exports, load);
      return loaded[name].exports;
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
