import type { Parser } from '@lezer/common';
import { parser as javascript } from '@lezer/javascript';

export const TYPESCRIPT: Parser = javascript.configure({ dialect: 'ts' });
export const JSON_VALUE: Parser = javascript.configure({ top: 'SingleExpression' });

/** Fetches the parser for a file that is not TypeScript. Most readers never open one. */
export function loadOtherParser(fileName: string): Promise<Parser> | undefined {
  if (fileName.endsWith('.html')) return import('@lezer/html').then(({ parser }) => parser);
  if (fileName.endsWith('.css')) return import('@lezer/css').then(({ parser }) => parser);
  return undefined;
}
