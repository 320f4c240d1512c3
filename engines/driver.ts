/** What a test needs of a browser, whichever protocol drives it. */
export interface Driver {
  /** Loads an address. */
  goto(url: string): Promise<void>;
  /** Runs a function in the page. It cannot see the test's variables, so pass them as JSON arguments. */
  evaluate<Args extends unknown[], Result>(
    run: (...args: Args) => Result,
    ...args: Args
  ): Promise<Awaited<Result>>;
  /** Clicks the mouse at a point of the viewport. */
  clickAt(x: number, y: number): Promise<void>;
  close(): Promise<void>;
}

/** A call as source text, which is what both protocols carry. */
export function callOf(run: (...args: never) => unknown, args: unknown[]): string {
  return `(${run.toString()})(...${JSON.stringify(args)})`;
}
