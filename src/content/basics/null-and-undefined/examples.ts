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
