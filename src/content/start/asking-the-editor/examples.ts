// @example hover
const order = { dish: 'Soba', price: 980, guests: 12 };

const total = order.price * order.guests;
//    ^? const total: number
const label = total.toFixed(0);
//    ^? const label: string

// @example completion
let dish = 'Salmon bento';

console.log(dish.contains('bento'));
// @error 2339 17-25
// @en Property 'contains' does not exist on type 'string'.
// @ja プロパティ 'contains' は型 'string' に存在しません。
// @throws TypeError: dish.contains is not a function

// @example rename
const fee = 300;

function withDelivery(price: number) {
  return price + fee;
}

function withService(price: number) {
  const fee = price * 0.1;
  return price + fee;
}

console.log('With the fee:', Math.round(withDelivery(980)));
// @prints With the fee: 1280
