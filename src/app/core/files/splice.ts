/** Text to put in place of the characters from `start` up to `end`. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text?: string;
}

/** Applies splices that do not overlap, in one pass. */
export function applySplices(source: string, splices: readonly Splice[]): string {
  let result = '';
  let position = 0;
  for (const { start, end, text = '' } of [...splices].sort((a, b) => a.start - b.start)) {
    result += source.slice(position, start) + text;
    position = Math.max(position, end);
  }
  return result + source.slice(position);
}
