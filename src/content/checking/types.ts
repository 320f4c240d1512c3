type Identical<A, B> =
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- T defers both conditionals, so that the compiler compares them whole
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type Primitive = string | number | boolean | bigint | symbol | null | undefined;

/** What a function or a built-in container is made of. A generic or overloaded function has no such parts. */
type Parts<T> = T extends (...args: infer Args) => infer Result
  ? ((...args: Args) => Result) extends T
    ? { takes: Args; gives: Result; has: Pick<T, keyof T> }
    : never
  : T extends ReadonlyMap<infer Key, infer Value>
    ? { mapKey: Key; mapValue: Value }
    : T extends ReadonlySet<infer Item>
      ? { setItem: Item }
      : T extends Promise<infer Value>
        ? { awaited: Value }
        : T extends abstract new (...args: never) => unknown
          ? never
          : T;

type IsLeaf<T, Depth extends unknown[]> = Depth['length'] extends 5
  ? true
  : T extends Primitive
    ? true
    : T extends object
      ? [Parts<T>] extends [never]
        ? true
        : false
      : true;

/** The type without its spelling: intersections are merged, and `readonly` is gone. */
type Plain<T, Depth extends unknown[] = []> = T extends unknown
  ? IsLeaf<T, Depth> extends true
    ? T
    : PlainMembers<Parts<T>, [...Depth, 0]>
  : never;

type PlainMembers<T, Depth extends unknown[]> = {
  -readonly [Key in keyof T]: Plain<T[Key], Depth>;
};

/** The path to each `readonly` in the type. */
type Locks<T, Path extends PropertyKey[] = []> = T extends unknown
  ? IsLeaf<T, Path> extends true
    ? never
    : T extends readonly (infer Item)[]
      ? (T extends unknown[] ? never : Path) | Locks<Item, [...Path, number]>
      : T extends ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>
        ? ('clear' extends keyof T ? never : Path) | MemberLocks<Parts<T>, Path>
        : MemberLocks<Parts<T>, Path>
  : never;

type MemberLocks<T, Path extends PropertyKey[], Key = keyof T> = Key extends keyof T
  ? | (Identical<Pick<T, Key>, Readonly<Pick<T, Key>>> extends true ? [...Path, Key, 'key'] : never)
    | Locks<T[Key], [...Path, Key]>
  : never;

type Related<A, B> = [A] extends [B] ? true : [B] extends [A] ? true : false;

type Same<Actual, Expected> =
  Identical<Actual, Expected> extends true
    ? true
    : [Related<Actual, Expected>, Identical<Plain<Actual>, Plain<Expected>>] extends [true, true]
      ? [Locks<Expected>] extends [Locks<Actual>]
        ? true
        : false
      : false;

/** Compiles only when the two types are the same, however they are spelt. `Actual` may add `readonly`. */
export function sameType<Actual, Expected>(
  ..._proof: Same<Actual, Expected> extends true ? [] : [never]
): void {
  // The compiler does the checking.
}

/** Code that is checked but never run. Mark each line that must be refused with an expect-error comment. */
export function typesOnly(_code: (...values: never[]) => unknown): void {
  // The compiler does the checking.
}
