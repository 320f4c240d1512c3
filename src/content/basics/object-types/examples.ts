// @example inline
function label(dish: { name: string; price: number }) {
  return `${dish.name}: ${dish.price} yen`;
}

console.log(label({ name: 'Soba', price: 980 }));
// @prints Soba: 980 yen

// @example alias
type Dish = { name: string; price: number };

function halfPrice(dish: Dish): Dish {
  return { name: dish.name, price: dish.price / 2 };
}

const soba = { name: 'Soba', price: 980 };
console.log(halfPrice(soba));
// @prints { name: 'Soba', price: 490 }

// @example mistakes
type Dish = { name: string; price: number };

const missing: Dish = { name: 'Soba' };
// @error 2741 6-13
// @en Property 'price' is missing in type '{ name: string; }' but required in type 'Dish'.
// @ja プロパティ 'price' は型 '{ name: string; }' にありませんが、型 'Dish' では必須です。
// @related 1
// @en 'price' is declared here.
// @ja 'price' はここで宣言されています。
const mistyped: Dish = { name: 'Soba', price: '980' };
// @error 2322 39-44
// @en Type 'string' is not assignable to type 'number'.
// @ja 型 'string' を型 'number' に割り当てることはできません。
// @related 1
// @en The expected type comes from property 'price' which is declared here on type 'Dish'
// @ja 予期された型は、型 'Dish' に対してここで宣言されたプロパティ 'price' から取得されています
const extra: Dish = { name: 'Soba', price: 980, hot: true };
// @error 2353 48-51
// @en Object literal may only specify known properties, and 'hot' does not exist in type 'Dish'.
// @ja オブジェクト リテラルは既知のプロパティのみ指定できます。'hot' は型 'Dish' に存在しません。

// @example optional
type Order = { dish: string; note?: string };

function ticket(order: Order) {
  const note = order.note;
  //    ^? const note: string | undefined
  return `${order.dish} (${note.toUpperCase()})`;
// @error 18048 27-31
// @en 'note' is possibly 'undefined'.
// @ja 'note' は 'undefined' の可能性があります。
}

console.log(ticket({ dish: 'Soba', note: 'cold' }));
console.log(ticket({ dish: 'Udon' }));
// @prints Soba (COLD)
// @throws TypeError: Cannot read properties of undefined (reading 'toUpperCase')

// @example nested
type Address = { ward: string; floor?: number };
type Booking = { guests: number; address: Address };

function directions(booking: Booking): string {
  const { ward, floor } = booking.address;
  return `${ward}, floor ${floor ?? 1}`;
}

const address = { ward: 'Minato' };
console.log(directions({ guests: 12, address }));
// @prints Minato, floor 1
