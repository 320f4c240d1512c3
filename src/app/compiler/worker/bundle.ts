import ts from 'typescript-6';
import { isServed } from '../program';
import { LineTable } from '../sandbox/guest/locate-errors';
import { Bundle, RunSetup } from '../sandbox/messages';
import { findShownComponent } from './angular/shown-component';
import { COMMON_JS, CommonJs, NOTE_THROW, toCommonJs } from './common-js';
import { EmittedModule, emitModules } from './emit-modules';
import { packagesOf } from './packages';
import { usesPage } from './page-use';
import { Project } from './project';
import { isError } from './syntax';

/** The sandbox's own modules, by import name. */
export type RuntimeSources = Readonly<Record<string, string>>;

/** What ends a line when an engine counts them. */
const LINE_ENDS = /\r\n|[\n\r\u2028\u2029]/g;

const runtimeParts = new WeakMap<RuntimeSources, Map<string, string>>();

/** Each project's last bundle, by module key. From one run to the next, most files stay the same. */
const lastConverted = new WeakMap<Project, ReadonlyMap<string, CommonJs>>();

/**
 * The program and its runtime as classic scripts. Modules become async functions, so the sandbox
 * needs neither `eval` nor a URL to import from, and top-level `await` still works.
 */
export function bundle(project: Project, runtime: RuntimeSources, isGraded = false): Bundle {
  const packages = packagesOf(project.runtimeEntries)
    .map(({ name }) => project.read(`/node_modules/${name}/runtime.js`))
    .join('\n');
  const files = servedFiles(project);
  if (!usesPage(project)) {
    const start = `${runtimeScript(runtime, './main')}.main`;
    return { script: `${callWithModules(project, start, { files }, false)}\n${packages}` };
  }

  const start = `${runtimeScript(runtime, './page-main')}.main`;
  const shown = isGraded ? undefined : findShownComponent(project);
  return {
    prelude: `${packages}\nself.kataRun = ${start}(kataPort, ${JSON.stringify(project.runtimeEntries)});`,
    script: callWithModules(project, 'kataRun', { files, shown }, true),
    hasErrors: project.diagnostics().some(isError),
  };
}

/** A server would have these as they are. The line break after a `// @filename:` is no part of a file. */
function servedFiles({ files, support }: Project): Record<string, string> {
  const own = files.map(({ path, text }) => [path, text.replace(/^\n/, '')] as const);
  return Object.fromEntries(
    [...Object.entries(support), ...own].filter(([path]) => isServed(path)),
  );
}

function callWithModules(
  project: Project,
  callee: string,
  setup: RunSetup,
  isGuarded: boolean,
): string {
  const table: LineTable = {};
  const converted = new Map<string, CommonJs>();
  let script = '';
  let linesBefore = 0;
  const append = (text: string): void => {
    script += text;
    linesBefore += text.match(LINE_ENDS)?.length ?? 0;
  };
  append(`${callee}([`);
  for (const module of emitModules(project)) {
    const links = JSON.stringify({ path: module.path, ...findImports(project, module) });
    append(`{ ...${links}, async evaluate(exports, require, ${NOTE_THROW}) { 'use strict'; {\n`);
    const key = `${String(isGuarded)} ${module.key}`;
    const commonJs = lastConverted.get(project)?.get(key) ?? toCommonJs(module, isGuarded);
    converted.set(key, commonJs);
    const { code, mappings } = commonJs;
    for (const { line, column, bufferLine } of mappings) {
      const stretches = (table[linesBefore + line] ??= []);
      if (stretches.at(-1)?.[1] !== bufferLine) stretches.push([column, bufferLine]);
    }
    append(`${code}\n} } },\n`);
  }
  lastConverted.set(project, converted);
  return `${script}], ${JSON.stringify(table)}, ${JSON.stringify(setup)}, new Error());`;
}

function findImports(
  project: Project,
  { path, file, bufferLineAt }: EmittedModule,
): { resolved: object; imports: object[] } {
  const host = {
    // A declaration file would hide the JavaScript beside it.
    fileExists: (name: string) =>
      !/\.d\.[cm]?ts$/.test(name) && project.ownText(name) !== undefined,
    readFile: () => undefined,
  };
  const resolve = (name: string): string | undefined =>
    ts.resolveModuleName(name, path, project.options, host).resolvedModule?.resolvedFileName;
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

/** An expression for the exports of one of the runtime's modules. Each is transpiled when first needed. */
function runtimeScript(runtime: RuntimeSources, main: string): string {
  const transpiled = runtimeParts.get(runtime) ?? new Map<string, string>();
  runtimeParts.set(runtime, transpiled);
  const names = new Set([main]);
  const parts: string[] = [];
  for (const name of names) {
    const text = runtime[name] ?? '';
    const isOwn = name.startsWith('.');
    const body = transpiled.get(name) ?? (isOwn ? ts.transpile(text, COMMON_JS) : text);
    transpiled.set(name, body);
    parts.push(`${JSON.stringify(name)}(module, exports, require) {\n${body}\n}`);
    for (const [imported] of isOwn ? body.matchAll(/(?<=require\(")[^"]+/g) : [])
      names.add(imported);
  }
  return `((parts, loaded = {}) => (function load(name) {
    if (!loaded[name]) parts[name](loaded[name] = { exports: {} }, loaded[name].exports, load);
    return loaded[name].exports;
  })('${main}'))({ ${parts.join(',\n')} })`;
}
