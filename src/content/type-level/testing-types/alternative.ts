// @answer written another way
export type Equal<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
export type Expect<T extends true> = T;

export type NullableKeys<T> = keyof { [K in keyof T as null extends T[K] ? K : never]: 0 };
export type Assignable<From, To> = From[] extends To[] ? true : false;
export type IsNever<T> = Equal<T, never>;

export type Tests = readonly [
  Expect<Equal<NullableKeys<{ floor: number | null }>, 'floor'>>,
  Expect<Equal<NullableKeys<{ note?: null }>, 'note'>>,
  Expect<Assignable<'Soba', string>>,
  Expect<IsNever<never>>,
  Expect<Equal<IsNever<string>, false>>,
];

// @answer written from the task alone
export type Equal<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
export type Expect<T extends true> = T;

export type NullableKeys<T> = Exclude<
  { [Key in keyof T]: null extends T[Key] ? Key : never }[keyof T],
  undefined
>;

export type Assignable<From, To> = From[] extends To[] ? true : false;

export type IsNever<T> = Equal<T, never>;

export type Tests = [
  Expect<Equal<NullableKeys<{ floor: number | null }>, 'floor'>>,
  Expect<Equal<NullableKeys<{ a?: string; b?: null }>, 'b'>>,
  Expect<Assignable<'a', string>>,
  Expect<IsNever<never>>,
];
