// @example keys
type Size = 'small' | 'large';

type Stock = { [Key in Size]: number };
//   ^? type Stock = { small: number; large: number; }

// @example flags
interface Dish {
  name: string;
  price: number;
}

type Edited<T> = { [Key in keyof T]: boolean };

type DishEdited = Edited<Dish>;
//   ^? type DishEdited = { name: boolean; price: boolean; }
const edited: DishEdited = { name: true };
// @error 2741 6-12
// @en Property 'price' is missing in type '{ name: true; }' but required in type 'Edited<Dish>'.
// @ja プロパティ 'price' は型 '{ name: true; }' にありませんが、型 'Edited<Dish>' では必須です。
// @related 3
// @en 'price' is declared here.
// @ja 'price' はここで宣言されています。

// @example per-key
type Formats<T> = { [Key in keyof T]: (value: T[Key]) => string };

const soba = { name: 'Soba', price: 900 };

const formats: Formats<typeof soba> = {
  name: (name) => name.toUpperCase(),
  price: (yen) => `¥${yen.toFixed(0)}`,
};
console.log(formats.name(soba.name), formats.price(soba.price));
// @prints SOBA ¥900

// @example modifiers
interface Dish {
  readonly id: number;
  note?: string;
}

type Copied = { [Key in keyof Dish]: Dish[Key] };
//   ^? type Copied = { readonly id: number; note?: string | undefined; }
type Locked = { readonly [Key in keyof Dish]?: Dish[Key] };
//   ^? type Locked = { readonly id?: number | undefined; readonly note?: string | undefined; }
type Open = { -readonly [Key in keyof Dish]-?: Dish[Key] };
//   ^? type Open = { id: number; note: string; }

// @example remapping
interface Dish {
  name: string;
  price: number;
}

interface Columns {
  name: 'dish_name';
  price: 'price_yen';
}

type Row = { [Key in keyof Dish as Columns[Key]]: Dish[Key] };
//   ^? type Row = { dish_name: string; price_yen: number; }

// @example to-union
interface Dish {
  name: string;
  price: number;
}

type Edit<T> = {
  [Key in keyof T]: { field: Key; value: T[Key] };
}[keyof T];

type DishEdit = Edit<Dish>;
//   ^? type DishEdit = { field: "name"; value: string; } | { field: "price"; value: number; }

const raise: DishEdit = { field: 'price', value: 950 };
const muddle: DishEdit = { field: 'price', value: 'Udon' };
// @error 2322 6-12
// @en Type '{ field: "price"; value: string; }' is not assignable to type 'DishEdit'.
// @en   Types of property 'value' are incompatible.
// @en     Type 'string' is not assignable to type 'number'.
// @ja 型 '{ field: "price"; value: string; }' を型 'DishEdit' に割り当てることはできません。
// @ja   プロパティ 'value' の型に互換性がありません。
// @ja     型 'string' を型 'number' に割り当てることはできません。
