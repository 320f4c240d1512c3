import { Token } from './tokens';

export interface Columns {
  readonly from: number;
  readonly to: number;
}

/** Cuts a line's tokens at the ends of `ranges`, and marks the pieces inside. */
export function underline(tokens: readonly Token[], ranges: readonly Columns[]): Token[] {
  let start = 0;
  return tokens.flatMap(({ text, classes }) => {
    const offset = start;
    start += text.length;
    const inside = ranges
      .flatMap(({ from, to }) => [from, to])
      .filter((cut) => cut > offset && cut < start);
    const cuts = [...new Set([offset, ...inside])].sort((a, b) => a - b);
    return cuts.map((cut, index) => ({
      text: text.slice(cut - offset, (cuts[index + 1] ?? start) - offset),
      classes: ranges.some(({ from, to }) => cut >= from && cut < to)
        ? `${classes} underlined`
        : classes,
    }));
  });
}
