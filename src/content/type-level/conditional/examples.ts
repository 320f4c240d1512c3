// @example choose
type Control<T> = T extends boolean ? 'checkbox' : 'text';

type ForName = Control<string>;
//   ^? type ForName = "text"
const spicy: Control<boolean> = 'text';
// @error 2322 6-11
// @en Type '"text"' is not assignable to type '"checkbox"'.
// @ja 型 '"text"' を型 '"checkbox"' に割り当てることはできません。

// @example distribution
type Each<T> = T extends string ? 'yes' : 'no';
type Whole<T> = [T] extends [string] ? 'yes' : 'no';

type Split = Each<string | number>;
//   ^? type Split = "yes" | "no"
type Wrapped = Whole<string | number>;
//   ^? type Wrapped = "no"
type Direct = string | number extends string ? 'yes' : 'no';
//   ^? type Direct = "no"

// @example filter
type Only<T, Kind> = T extends Kind ? T : never;

type Named = Only<'small' | 'large' | 12, string>;
//   ^? type Named = "small" | "large"

type Numeric<T> = {
  [Key in keyof T as T[Key] extends number ? Key : never]: T[Key];
};

type Sums = Numeric<{ name: string; price: number }>;
//   ^? type Sums = { price: number; }

// @example infer
type Loaded<T> = T extends () => Promise<infer Data> ? Data : never;

async function loadFees() {
  return [{ ward: 'Minato', yen: 500 }];
}

type Fees = Loaded<typeof loadFees>;
//   ^? type Fees = { ward: string; yen: number; }[]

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
