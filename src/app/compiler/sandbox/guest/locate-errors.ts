/** For each 1-based line of the script, the columns at which code from a line of the buffer starts. */
export type LineTable = Record<number, [column: number, bufferLine: number][] | undefined>;

/** Remembers the line that throws a value, and hands the value back. */
export type NoteThrow = <T>(value: T, line: number | undefined) => T;

interface ErrorLocator {
  readonly noteThrow: NoteThrow;
  readonly lineOf: (thrown: unknown) => number | undefined;
}

/** All that the engines' stacks have in common: a frame ends in `script:line:column`. */
const FRAME = /([^\s(@]+):(\d+):(\d+)\)?$/gm;

/**
 * Finds the reader's line for a thrown value: that of its `throw`, else the first in its stack.
 * `origin` was made in the script that the table is about.
 */
export function locateErrors(table: LineTable, origin: Error): ErrorLocator {
  const thrownAt = new Map<unknown, number | undefined>();
  const framesOf = ({ stack }: Error): string[][] => [...String(stack).matchAll(FRAME)];
  const ownScript = framesOf(origin)[0]?.[1];

  const lineInStack = (error: Error): number | undefined => {
    for (const [, script, line, column] of framesOf(error)) {
      const stretches = script === ownScript ? table[Number(line)] : undefined;
      if (stretches)
        return (stretches.findLast(([from]) => from < Number(column)) ?? stretches[0])?.[1];
    }
    return undefined;
  };

  return {
    noteThrow: (value, line) => {
      // For an error that is thrown again, the first place says more.
      if (typeof value !== 'object' || value === null || !thrownAt.has(value))
        thrownAt.set(value, line);
      return value;
    },
    lineOf: (thrown) =>
      thrownAt.get(thrown) ?? (thrown instanceof Error ? lineInStack(thrown) : undefined),
  };
}
