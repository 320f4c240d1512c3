// @example assignable
type Dish = { name: string; price: number };
type Key = keyof Dish;
type TooWide = string;

'price' satisfies Key;
'price' satisfies TooWide;

// @example equal
type Equal<A, B> =
  (<T>() => T extends A ? 1 : 2) extends
  (<T>() => T extends B ? 1 : 2) ? true : false;
type Expect<T extends true> = T;

type Item<T> = T extends (infer Element)[] ? Element : T;

type Tests = [
  Expect<Equal<Item<string[]>, string>>,
  Expect<Equal<Item<number>, number>>,
  Expect<Equal<Item<readonly string[]>, string>>,
// @error 2344 9-47
// @en Type 'false' does not satisfy the constraint 'true'.
// @ja 型 'false' は制約 'true' を満たしていません。
];

// @example refusals
function pack(size: 'small' | 'large'): void {}
function wrap(size: string): void {}

// @ts-expect-error
pack('huge');

// @ts-expect-error
// @error 2578 0-19
// @en Unused '@ts-expect-error' directive.
// @ja Unused '@ts-expect-error' directive.
wrap('huge');

// @example edges
type IsText<T> = T extends string ? true : false;

type OfUnion = IsText<string | number>;
//   ^? type OfUnion = boolean
type OfNever = IsText<never>;
//   ^? type OfNever = never
type OfAny = IsText<any>;
//   ^? type OfAny = boolean
