import { Failure } from './run';

type ErrorClass = abstract new (...args: never[]) => Error;

/** Compares deeply, ignoring prototypes and the order of keys. */
export function equal(actual: unknown, expected: unknown): void {
  if (!isEqual(actual, expected)) throw new Failure('wrongValue', { actual, expected });
}

/** The two are one object, not merely alike. */
export function sameObject(actual: unknown, expected: unknown): void {
  if (actual !== expected) throw new Failure('otherObject', { actual });
}

/** The two are different objects, however alike. */
export function otherObject(actual: unknown, original: unknown): void {
  if (actual === original) throw new Failure('sameObject', {});
}

/** `action` throws, and where a class is given, an instance of it. */
export function throws(action: () => unknown, errorClass?: ErrorClass): void {
  let actual: unknown;
  try {
    actual = action();
  } catch (error) {
    expectClass(error, errorClass);
    return;
  }
  throw new Failure('nothingThrown', { actual });
}

/** As `throws`, for a promise. Await it. */
export async function rejects(
  action: () => Promise<unknown>,
  errorClass?: ErrorClass,
): Promise<void> {
  await action().then(
    (actual) => Promise.reject(new Failure('nothingThrown', { actual })),
    (error: unknown) => expectClass(error, errorClass),
  );
}

function expectClass(error: unknown, errorClass: ErrorClass | undefined): void {
  if (errorClass && !(error instanceof errorClass))
    throw new Failure('wrongError', { actual: error });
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
