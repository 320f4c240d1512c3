export type Equal<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2
    ? true
    : false;
export type Expect<T extends true> = T;

export type NullableKeys<T> = {
  [Key in keyof T]-?: null extends T[Key] ? Key : never;
}[keyof T];

export type Assignable<From, To> = [From] extends [To] ? true : false;

export type IsNever<T> = [T] extends [never] ? true : false;

export type Tests = [
  Expect<Equal<NullableKeys<{ floor: number | null }>, 'floor'>>,
  Expect<Equal<NullableKeys<{ note?: string }>, never>>,
  Expect<Equal<Assignable<string | number, string>, false>>,
  Expect<Equal<IsNever<never>, true>>,
];
