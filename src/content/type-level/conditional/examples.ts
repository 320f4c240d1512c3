// @example choose
type Control<T> = T extends boolean ? 'checkbox' : 'text';

type ForName = Control<string>;
//   ^? type ForName = "text"
const spicy: Control<boolean> = 'text';
// @error 2322 6-11
// @en Type '"text"' is not assignable to type '"checkbox"'.
// @ja 型 '"text"' を型 '"checkbox"' に割り当てることはできません。

// @example infer
type Loaded<T> = T extends Promise<infer Data> ? Data : T;

type Fees = Loaded<Promise<number[]>>;
//   ^? type Fees = number[]
type Ward = Loaded<string>;
//   ^? type Ward = string

type Gives<T> =
  T extends (...args: never[]) => infer Value ? Value : never;

type Price = Gives<(dish: string) => number>;
//   ^? type Price = number

// @example filter
type Only<T, Kind> = T extends Kind ? T : never;

type Named = Only<'small' | 'large' | 12, string>;
//   ^? type Named = "small" | "large"

// @example distribution
type Each<T> = T extends string ? 'yes' : 'no';
type Whole<T> = [T] extends [string] ? 'yes' : 'no';

type Split = Each<string | number>;
//   ^? type Split = "yes" | "no"
type Wrapped = Whole<string | number>;
//   ^? type Wrapped = "no"
type Direct = string | number extends string ? 'yes' : 'no';
//   ^? type Direct = "no"

// @example dropping-keys
type Numeric<T> = {
  [K in keyof T as T[K] extends number ? K : never]: T[K];
};

type Sums = Numeric<{ name: string; price: number }>;
//   ^? type Sums = { price: number; }

// @example unresolved
type Control<T> = T extends boolean ? 'checkbox' : 'text';

function controlFor<T>(value: T): Control<T> {
  if (typeof value === 'boolean') return 'checkbox';
// @error 2322 34-40
// @en Type '"checkbox"' is not assignable to type 'Control<T>'.
// @ja 型 '"checkbox"' を型 'Control<T>' に割り当てることはできません。
  return 'text';
// @error 2322 2-8
// @en Type '"text"' is not assignable to type 'Control<T>'.
// @ja 型 '"text"' を型 'Control<T>' に割り当てることはできません。
}

const spicy: unknown = true;
const control = controlFor(spicy);
//    ^? const control: "text"
console.log(control);
// @prints checkbox
