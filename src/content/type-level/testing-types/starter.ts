export type Equal<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2
    ? true
    : false;
export type Expect<T extends true> = T;

export type NullableKeys<T> = {
  [Key in keyof T]: null extends T[Key] ? Key : never;
}[keyof T];

export type Assignable<From, To> = boolean;

export type IsNever<T> = boolean;

export type Tests = [
  Expect<Equal<NullableKeys<{ floor: number | null }>, 'floor'>>,
];
