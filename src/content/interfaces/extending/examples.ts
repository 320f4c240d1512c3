// @example extends
interface Dish {
  name: string;
  yen: number;
}

type Shared = { serves: number };

interface Platter extends Dish, Shared {
  trayDeposit: number;
}

const sushi: Platter = {
  name: 'Sushi',
  yen: 5400,
  serves: 6,
  trayDeposit: 500,
};
const dish: Dish = sushi;
console.log(dish.name, sushi.yen / sushi.serves);
// @prints Sushi 900

// @example redeclare
interface Dish {
  yen: number;
}

interface Sample extends Dish {
  yen: 0;
}

interface CatchOfTheDay extends Dish {
// @error 2430 10-23
// @en Interface 'CatchOfTheDay' incorrectly extends interface 'Dish'.
// @en   Types of property 'yen' are incompatible.
// @en     Type 'string' is not assignable to type 'number'.
// @ja インターフェイス 'CatchOfTheDay' はインターフェイス 'Dish' を正しく拡張していません。
// @ja   プロパティ 'yen' の型に互換性がありません。
// @ja     型 'string' を型 'number' に割り当てることはできません。
  yen: 'market price';
}

// @example merge
interface Order {
  ward: string;
}

interface Order {
  boxes: number;
}

const whole: Order = { ward: 'Meguro', boxes: 8 };
const half: Order = { boxes: 8 };
// @error 2741 6-10
// @en Property 'ward' is missing in type '{ boxes: number; }' but required in type 'Order'.
// @ja プロパティ 'ward' は型 '{ boxes: number; }' にありませんが、型 'Order' では必須です。
// @related 2
// @en 'ward' is declared here.
// @ja 'ward' はここで宣言されています。

// @example alias
type Size = 'regular' | 'large';
type Portion = [size: Size, grams: number];

type Order = { ward: string };
// @error 2300 5-10
// @en Duplicate identifier 'Order'.
// @ja 識別子 'Order' が重複しています。
type Order = { boxes: number };
// @error 2300 5-10
// @en Duplicate identifier 'Order'.
// @ja 識別子 'Order' が重複しています。

// @example index
type Counts = { [dish: string]: number };

type Lunch = { soba: number };
interface Dinner {
  soba: number;
}

const lunch: Lunch = { soba: 12 };
const dinner: Dinner = { soba: 5 };

const noon: Counts = lunch;
const evening: Counts = dinner;
// @error 2322 6-13
// @en Type 'Dinner' is not assignable to type 'Counts'.
// @en   Index signature for type 'string' is missing in type 'Dinner'.
// @ja 型 'Dinner' を型 'Counts' に割り当てることはできません。
// @ja   型 'string' is missing in type 'Dinner' のインデックス シグネチャがありません。
