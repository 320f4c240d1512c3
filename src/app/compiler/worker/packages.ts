import ts from 'typescript-6';
import { PACKAGE_ENTRIES } from '../../../../generated/package-entries';
import { isResource, splitFiles } from '../program';

/** A name that programs may import, such as `@angular/common/http`. */
export type PackageEntry = keyof typeof PACKAGE_ENTRIES;

/** What the preview needs to show a component, where a program imports the first. */
const IMPLIED: Partial<Record<PackageEntry, PackageEntry>> = {
  '@angular/core': '@angular/platform-browser',
  '@angular/animations': '@angular/platform-browser/animations',
};

/** Every package that programs may import. */
export const PACKAGE_NAMES: readonly string[] = [
  ...new Set(Object.values(PACKAGE_ENTRIES).map(({ name }) => name)),
];

const MENTIONS_PACKAGE = new RegExp(`['"\`](${Object.keys(PACKAGE_ENTRIES).join('|')})['"\`]`);

function isPackageEntry(name: string): name is PackageEntry {
  return Object.hasOwn(PACKAGE_ENTRIES, name);
}

function entriesIn(text: string): PackageEntry[] {
  if (!MENTIONS_PACKAGE.test(text)) return [];
  // A file at a time, because a template's text would throw the scanner off.
  return splitFiles(text)
    .filter(({ path }) => !isResource(path))
    .flatMap((file) => ts.preProcessFile(file.text, true, true).importedFiles)
    .map(({ fileName }) => fileName)
    .filter(isPackageEntry);
}

/** Leaves out each `import type` and `export type … from`, which bring no code. */
export function withoutTypeImports(text: string): string {
  return text.replace(/\b(?:import|export)\s+type\s[^'"=;]{1,2000}?from\s*(['"]).*?\1/g, '');
}

/** The entry points that these texts import, and all that those need, in a fixed order. */
export function entriesImportedBy(texts: readonly string[]): PackageEntry[] {
  const entries = new Set(texts.flatMap(entriesIn));
  // A Set's iteration goes on to what is added during it.
  for (const entry of entries) {
    for (const needed of [...PACKAGE_ENTRIES[entry].imports, IMPLIED[entry] ?? entry])
      entries.add(needed);
  }
  return [...entries].sort();
}

/** The package that each entry point is in, once. */
export function packagesOf(
  entries: readonly PackageEntry[],
): (typeof PACKAGE_ENTRIES)[PackageEntry][] {
  const packages = entries.map((entry) => PACKAGE_ENTRIES[entry]);
  return [...new Map(packages.map((item) => [item.name, item])).values()];
}
