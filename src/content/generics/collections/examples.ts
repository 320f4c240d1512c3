// @example page
interface Page<T, Cursor = number> {
  items: T[];
  next?: Cursor;
}

const wards: Page<string> = { items: ['Kita', 'Ota'], next: 2 };
const totals: Page<number, string> = { items: [980], next: 'b7' };

const first = wards.items[0];
//    ^? const first: string
console.log(first, totals.next);
// @prints Kita b7

// @example alias
type Lookup<T> = { found: true; value: T } | { found: false };

function valueOr<T>(lookup: Lookup<T>, fallback: T): T {
  return lookup.found ? lookup.value : fallback;
}

console.log(valueOr({ found: true, value: 980 }, 0));

const missing: Lookup = { found: false };
// @error 2314 15-21
// @en Generic type 'Lookup' requires 1 type argument(s).
// @ja ジェネリック型 'Lookup' には 1 個の型引数が必要です。
// @prints 980

// @example map-and-set
const fees = new Map([['Minato', 500], ['Nerima', 900]]);
//    ^? const fees: Map<string, number>
const fee = fees.get('Yokohama');
//    ^? const fee: number | undefined
console.log(fee ?? 'No delivery');

const allergens = new Set(['egg', 'wheat', 'egg']);
//    ^? const allergens: Set<string>
console.log([...allergens]);
// @prints No delivery
// @prints [ 'egg', 'wheat' ]

// @example empty
const stock = new Map();
//    ^? const stock: Map<any, any>
stock.set('Soba', 'plenty');
const count: number = stock;
// @error 2322 6-11
// @en Type 'Map<any, any>' is not assignable to type 'number'.
// @ja 型 'Map<any, any>' を型 'number' に割り当てることはできません。

const counted = new Map<string, number>();
counted.set('Soba', 'plenty');
// @error 2345 20-28
// @en Argument of type 'string' is not assignable to parameter of type 'number'.
// @ja 型 'string' の引数を型 'number' のパラメーターに割り当てることはできません。

// @example promise
async function quote(km: number): Promise<number> {
  return 300 + km * 50;
}

const forgotten: number = quote(4);
// @error 2322 6-15
// @en Type 'Promise<number>' is not assignable to type 'number'.
// @ja 型 'Promise<number>' を型 'number' に割り当てることはできません。

const driver = new Promise<string>((resolve) => resolve('Van 2'));
const both = await Promise.all([quote(4), driver]);
//    ^? const both: [number, string]
console.log(both);
// @prints [ 500, 'Van 2' ]
