// @example dish
interface Dish {
  name: string;
  yen: number;
}

function menuLine(dish: Dish): string {
  return `${dish.name}: ¥${dish.yen}`;
}

console.log(menuLine({ name: 'Salmon bento', yen: 980 }));
// @prints Salmon bento: ¥980

// @example missing
interface Dish {
  name: string;
  yen: number;
}

const soba: Dish = { name: 'Soba' };
// @error 2741 6-10
// @en Property 'yen' is missing in type '{ name: string; }' but required in type 'Dish'.
// @ja プロパティ 'yen' は型 '{ name: string; }' にありませんが、型 'Dish' では必須です。
// @related 3
// @en 'yen' is declared here.
// @ja 'yen' はここで宣言されています。
console.log(`${soba.name}: ¥${soba.yen}`);
// @prints Soba: ¥undefined

// @example optional
interface Dish {
  name: string;
  allergens?: string[];
}

function warning(dish: Dish): string {
  const listed = dish.allergens;
  //    ^? const listed: string[] | undefined
  return listed?.join(', ') ?? 'Ask the kitchen';
}

console.log(warning({ name: 'Soba', allergens: ['buckwheat'] }));
console.log(warning({ name: 'Daily special' }));
// @prints buckwheat
// @prints Ask the kitchen

// @example methods
interface Courier {
  name: string;
  fee(km: number): number;
}

const bicycle: Courier = {
  name: 'Bicycle',
  fee(km) {
    return 200 + km * 50;
  },
};

function quote(courier: Courier, km: number): string {
  return `${courier.name}: ¥${courier.fee(km)}`;
}

console.log(quote(bicycle, 4));
// @prints Bicycle: ¥400

// @example readonly
interface Dish {
  readonly code: string;
  yen: number;
}

const soba: Dish = { code: 'N-01', yen: 780 };
soba.yen = 820;
soba.code = 'N-02';
// @error 2540 5-9
// @en Cannot assign to 'code' because it is a read-only property.
// @ja 読み取り専用プロパティであるため、'code' に代入することはできません。

// @example readonly-limits
interface Dish {
  readonly yen: number;
  readonly sides: string[];
}

const soba: Dish = { yen: 780, sides: ['leek'] };
soba.sides.push('wasabi');

const writable: { yen: number } = soba;
writable.yen = 0;
console.log(soba.yen, soba.sides);
// @prints 0 [ 'leek', 'wasabi' ]
