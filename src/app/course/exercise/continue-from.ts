import { splitFiles } from '../../compiler/program';

/** The reader's own last step of a project, with any files that the next step's starter adds. */
export function continueFrom(own: string, starter: string): string {
  // A migration turns prices.js into prices.ts, and that is still the same file.
  const nameOf = (path: string): string => path.replace(/\.[jt]s$/, '');
  const names = new Set(splitFiles(own).map(({ path }) => nameOf(path)));
  const added = splitFiles(starter)
    .slice(1)
    .filter(({ path }) => !names.has(nameOf(path)))
    .map(({ path, text }) => `\n// @filename: ${path.slice(1)}${text}`);
  return own + added.join('');
}
