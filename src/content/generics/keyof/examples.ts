// @example keys
interface Dish {
  name: string;
  price: number;
}

const columns: (keyof Dish)[] = ['name', 'prise'];
// @error 2820 41-48
// @en Type '"prise"' is not assignable to type 'keyof Dish'. Did you mean '"price"'?
// @ja 型 '"prise"' を型 'keyof Dish' に割り当てることはできません。'"price"' でよろしいですか?

// @example indexed
interface Dish {
  name: string;
  price: number;
}

type Price = Dish['price'];
//   ^? type Price = number
type Cell = Dish[keyof Dish];
//   ^? type Cell = string | number

// @example reading
function pluck<T, Key extends keyof T>(
  rows: readonly T[],
  key: Key,
): T[Key][] {
  return rows.map((row) => row[key]);
}

const menu = [
  { name: 'Soba', price: 900 },
  { name: 'Sushi', price: 1800 },
];
const names = pluck(menu, 'name');
//    ^? const names: string[]
const prices = pluck(menu, 'price');
//    ^? const prices: number[]
console.log(names, Math.max(...prices));
// @prints [ 'Soba', 'Sushi' ] 1800

// @example writing
function setLoosely<T>(row: T, key: keyof T, value: T[keyof T]) {
  row[key] = value;
}

function set<T, Key extends keyof T>(
  row: T,
  key: Key,
  value: T[Key],
) {
  row[key] = value;
}

const soba = { name: 'Soba', price: 900 };
setLoosely(soba, 'price', 'free');
set(soba, 'price', 'free');
// @error 2345 19-25
// @en Argument of type 'string' is not assignable to parameter of type 'number'.
// @ja 型 'string' の引数を型 'number' のパラメーターに割り当てることはできません。
