import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';

const OPTIONS = { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler };
const printer = ts.createPrinter({ removeComments: true });
const cache = ts.createModuleResolutionCache(resolve('.'), (name) => name, OPTIONS);
/** @type {Map<string, { text: string, imports: string[] }>} */
const parsed = new Map();

/**
 * @param {string} name
 * @param {string} importer
 */
function resolveTypes(name, importer) {
  const { resolvedModule } = ts.resolveModuleName(name, importer, OPTIONS, ts.sys, cache);
  if (!resolvedModule) throw new Error(`${importer} imports ${name}, which has no declarations.`);
  return resolvedModule.resolvedFileName;
}

/** @param {string} path */
function parse(path) {
  let file = parsed.get(path);
  if (!file) {
    const source = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest);
    const text = printer.printFile(source).replace(/^\s+|^\/\/\/ <reference path.*/gm, '');
    const imports = ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
    parsed.set(path, (file = { text, imports }));
  }
  return file;
}

/**
 * The declaration files that an entry point reaches, without their comments.
 * @param {string} entry
 * @param {(name: string) => boolean} isElsewhere Whether an import is packed apart.
 */
export function declarationsOf(entry, isElsewhere) {
  const main = resolveTypes(entry, resolve('index.ts'));
  const reached = new Set([main]);
  /** @type {Map<string, string>} */
  const texts = new Map();
  /** @type {Set<string>} */
  const imports = new Set();
  for (const path of reached) {
    const file = parse(path);
    texts.set(path, file.text);
    for (const name of file.imports) {
      if (isElsewhere(name)) imports.add(name);
      else reached.add(resolveTypes(name, path));
    }
  }
  return { main, texts, imports };
}
