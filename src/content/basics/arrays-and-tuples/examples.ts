// @example lists
type Dish = { name: string; price: number };

const menu: Dish[] = [{ name: 'Soba', price: 980 }];
const prices = menu.map((dish) => dish.price);
//    ^? const prices: number[]

prices.push('750');
// @error 2345 12-17
// @en Argument of type 'string' is not assignable to parameter of type 'number'.
// @ja 型 'string' の引数を型 'number' のパラメーターに割り当てることはできません。

// @example inferred
const tables = [1, 2, 'terrace'];
//    ^? const tables: (string | number)[]

const van = { stops: [] };
van.stops.push('Minato');
// @error 2345 15-23
// @en Argument of type '"Minato"' is not assignable to parameter of type 'never'.
// @ja 型 '"Minato"' の引数を型 'never' のパラメーターに割り当てることはできません。

const bike: { stops: string[] } = { stops: [] };
bike.stops.push('Minato');

// @example tuple
type Line = [dish: string, count: number];

const line: Line = ['Soba', 2];
const [dish, count] = line;
//           ^? const count: number

const unfinished: Line = ['Udon'];
// @error 2322 6-16
// @en Type '[string]' is not assignable to type 'Line'.
// @en   Source has 1 element(s) but target requires 2.
// @ja 型 '[string]' を型 'Line' に割り当てることはできません。
// @ja   ソースには 1 個の要素が含まれていますが、ターゲットには 2 個が必要です。

// @example optional-and-rest
type Line = [dish: string, count: number, note?: string];
const plain: Line = ['Soba', 2];
const special: Line = ['Soba', 1, 'no spring onion'];

type Route = [van: number, ...wards: string[]];
const short: Route = [1, 'Minato'];
const long: Route = [2, 'Taito', 'Sumida', 'Koto'];

// @example push
const line: [string, number] = ['Soba', 2];
line.push(3);
console.log(line);
// @prints [ 'Soba', 2, 3 ]

// @example readonly
const prices: readonly number[] = [980, 1200];
prices[0] = 0;
// @error 2542 0-9
// @en Index signature in type 'readonly number[]' only permits reading.
// @ja 型 'readonly number[]' のインデックス シグネチャは、読み取りのみを許可します。

const line: readonly [string, number] = ['Soba', 2];
line.push(3);
// @error 2339 5-9
// @en Property 'push' does not exist on type 'readonly [string, number]'.
// @ja プロパティ 'push' は型 'readonly [string, number]' に存在しません。
