import type ts from 'typescript-6';

// The DOM library only adds global names, and members to ImportMeta. So it changes a result
// only where a name was not found, or where code reaches the global scope without a name.

/** Stands in for lib.dom.d.ts, and pulls in the same libraries. */
export const DOM_STAND_IN =
  '/// <reference lib="es2015" />\n/// <reference lib="es2018.asynciterable" />\n';

/** The global scope, import.meta, files that are not modules, hidden errors, and escapes that could spell any of these. */
const REACHES_GLOBALS = /\bglobal|\bmeta\b|\.d\.|<reference|@ts-|\\u/i;

/** Common errors that a failed name lookup never causes. Any other error might be one. */
const NEVER_FROM_LOOKUP = new Set([
  2322, 2339, 2345, 2353, 2540, 2554, 2564, 2588, 2741, 7006, 18047, 18048,
]);

export function mayDependOnDom(
  code: string,
  diagnosticsWithoutDom: () => readonly ts.Diagnostic[],
): boolean {
  return (
    REACHES_GLOBALS.test(code) ||
    diagnosticsWithoutDom().some(({ code }) => !NEVER_FROM_LOOKUP.has(code))
  );
}
