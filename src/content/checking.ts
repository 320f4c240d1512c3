// What a lesson's checks.ts may use. It is compiled and run beside the reader's answer.

interface Label {
  readonly en: string;
  readonly ja: string;
}

type Identical<A, B> =
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- T defers both conditionals, so that the compiler compares them whole
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Merges intersections, three levels deep, so that the spelling of an object type does not matter. */
type Plain<T, Depth extends unknown[] = []> = Depth['length'] extends 3
  ? T
  : T extends string | number | boolean | bigint | symbol | ((...args: never[]) => unknown)
    ? T
    : T extends object
      ? { [Key in keyof T]: Plain<T[Key], [...Depth, 0]> }
      : T;

type Same<A, B> =
  Identical<A, B> extends true
    ? true
    : [A, B] extends [B, A]
      ? Identical<Plain<A>, Plain<B>>
      : false;

class Mismatch extends Error {
  constructor(
    readonly actual: unknown,
    readonly expected: unknown,
  ) {
    super();
  }
}

class NothingThrown extends Error {}

const bodies: (() => unknown)[] = [];
const log = console.log.bind(console);

/** One line of the report. It fails on a compiler error inside `body`, or when `body` throws. */
export function check(_label: Label, body: () => unknown): void {
  bodies.push(body);
}

/** Compiles only when the two types are exactly the same. */
export function sameType<Actual, Expected>(
  ..._proof: Same<Actual, Expected> extends true ? [] : [never]
): void {
  // The compiler does the checking.
}

/** Code that is checked but never run. Mark each line that must be refused with an expect-error comment. */
export function typesOnly(_code: () => unknown): void {
  // The compiler does the checking.
}

/** Compares deeply, ignoring prototypes and the order of keys. */
export function equal(actual: unknown, expected: unknown): void {
  if (!isEqual(actual, expected)) throw new Mismatch(actual, expected);
}

export function throws(action: () => unknown): void {
  try {
    action();
  } catch {
    return;
  }
  throw new NothingThrown();
}

/** At the top level of checks.ts: lets the answer use this many narrowing assertions. */
export function allowAssertions(_count: number): void {
  // The grader reads the call from the source.
}

function isEqual(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b || Object.is(a, b);
  const kindOf = (value: object): string => Object.prototype.toString.call(value);
  if (Array.isArray(a) !== Array.isArray(b)) return false;
  if (
    [a, b].some((value) => value instanceof Map || value instanceof Set || value instanceof Date)
  ) {
    const content = (value: object): unknown =>
      value instanceof Date ? value.getTime() : [...(value as Iterable<unknown>)];
    return kindOf(a) === kindOf(b) && isEqual(content(a), content(b));
  }
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && isEqual(Reflect.get(a, key), Reflect.get(b, key)))
  );
}

/** Prints each result as `marker index kind value`, for the page to read back. */
export async function runChecks(marker: string): Promise<void> {
  for (const [index, body] of bodies.entries()) {
    const report = (kind: string, value?: unknown): void =>
      log(`${marker} ${index} ${kind} %O`, value);
    try {
      await body();
      report('passed');
    } catch (error) {
      if (error instanceof Mismatch) {
        report('expected', error.expected);
        report('actual', error.actual);
      } else report(error instanceof NothingThrown ? 'nothingThrown' : 'threw', error);
    }
  }
}
