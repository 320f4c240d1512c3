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
