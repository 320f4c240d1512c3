// @example combinations
type Dish = 'soba' | 'udon';
type Size = 'S' | 'L';

type Code = `${Dish}-${Size}`;
//   ^? type Code = "soba-S" | "soba-L" | "udon-S" | "udon-L"

const code: Code = 'soba-L';
console.log(code);
// @prints soba-L

// @example patterns
type OrderId = `ORD-${number}`;

const usual: OrderId = 'ORD-1042';
const odd: OrderId = 'ORD--1.5e3';
const bare: OrderId = '1042';
// @error 2322 6-10
// @en Type '"1042"' is not assignable to type '`ORD-${number}`'.
// @ja 型 '"1042"' を型 '`ORD-${number}`' に割り当てることはできません。

// @example building
function codeFor(size: 'S' | 'L') {
  const loose = `soba-${size}`;
//      ^? const loose: string
  const exact = `soba-${size}` as const;
//      ^? const exact: "soba-S" | "soba-L"
  return exact;
}

console.log(codeFor('L'));
// @prints soba-L

// @example keys
interface Dish {
  name: string;
  price: number;
}

type Setters<T> = {
  [Key in keyof T & string as `set${Capitalize<Key>}`]:
    (value: T[Key]) => void;
};

type DishSetters = Setters<Dish>;
//   ^? type DishSetters = { setName: (value: string) => void; setPrice: (value: number) => void; }

// @example parsing
type DishOf<Code> =
  Code extends `${infer Dish}-${string}` ? Dish : never;

type Ordered = DishOf<'soba-L' | 'udon-S' | 'tea'>;
//   ^? type Ordered = "soba" | "udon"
