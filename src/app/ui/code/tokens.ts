export type CodeLanguage = 'ts' | 'json' | 'html' | 'css';

export interface Token {
  readonly text: string;
  readonly classes: string;
}

/** Lines of tokens without their text: each token's length and classes. */
export type TokenRuns = readonly (readonly (readonly [length: number, classes: string])[])[];

/** One token for each line. */
export function withoutColours(code: string): Token[][] {
  return (code.match(/[^\n]*\n|[^\n]+/g) ?? []).map((text) => [{ text, classes: '' }]);
}

export function toRuns(lines: readonly Token[][]): TokenRuns {
  return lines.map((tokens) => tokens.map(({ text, classes }) => [text.length, classes]));
}

/** The inverse of `toRuns`, given the code again. */
export function fromRuns(runs: TokenRuns, code: string): Token[][] {
  let end = 0;
  return runs.map((tokens) =>
    tokens.map(([length, classes]) => ({ text: code.slice(end, (end += length)), classes })),
  );
}
