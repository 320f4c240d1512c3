// @example missing
let note: string | null = null;
let ward: string = null;
// @error 2322 4-8
// @en Type 'null' is not assignable to type 'string'.
// @ja 型 'null' を型 'string' に割り当てることはできません。

const menu = [{ name: 'Soba', yen: 980 }];
const dish = menu.find(({ name }) => name === 'Ramen');
console.log(dish.yen);
// @error 18048 12-16
// @en 'dish' is possibly 'undefined'.
// @ja 'dish' は 'undefined' の可能性があります。
// @throws TypeError: Cannot read properties of undefined (reading 'yen')

// @example fallback
const menu = [{ name: 'Tea', yen: 0 }];
const dish = menu.find(({ name }) => name === 'Tea');

if (dish !== undefined) console.log(dish.yen);

const yen = dish?.yen;
//    ^? const yen: number | undefined
console.log(yen ?? 500);
console.log(yen || 500);
// @prints 0
// @prints 0
// @prints 500

// @example two-kinds
function ticket(dish: string, note?: string) {
  return note === undefined ? dish : `${dish} (${note})`;
}

function fromServer(note: string | null) {
  console.log(ticket('Soba', note));
// @error 2345 29-33
// @en Argument of type 'string | null' is not assignable to parameter of type 'string | undefined'.
// @en   Type 'null' is not assignable to type 'string | undefined'.
// @ja 型 'string | null' の引数を型 'string | undefined' のパラメーターに割り当てることはできません。
// @ja   型 'null' を型 'string | undefined' に割り当てることはできません。
  console.log(ticket('Soba', note ?? undefined));
}

fromServer(null);
// @prints Soba (null)
// @prints Soba

// @example non-null
const menu = [{ name: 'Soba', yen: 980 }];
const dish = menu.find(({ name }) => name === 'Ramen');
console.log(dish!.yen);
// @throws TypeError: Cannot read properties of undefined (reading 'yen')

// @example definite
let ward: string;
let van!: number;

function plan() {
  ward = 'Minato';
  van = 2;
}

plan();
console.log(ward);
// @error 2454 12-16
// @en Variable 'ward' is used before being assigned.
// @ja 変数 'ward' は割り当てられる前に使用されています。
console.log(van);
// @prints Minato
// @prints 2

// @example thrown
const menu = [{ name: 'Soba', yen: 980 }];

function priceOf(name: string): number {
  const dish = menu.find((item) => item.name === name);
  if (dish === undefined) throw new Error(`No ${name} today`);
  return dish.yen;
}

console.log(priceOf('Soba'));
console.log(priceOf('Ramen'));
// @prints 980
// @throws Error: No Ramen today
