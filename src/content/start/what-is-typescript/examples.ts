// @example first
function withDelivery(price: number) {
  return price + 300;
}

console.log(withDelivery(980));
// @prints 1280

// @example refused
function withDelivery(price: number) {
  return price + 300;
}

console.log(withDelivery('980'));
// @error 2345 25-30
// @en Argument of type 'string' is not assignable to parameter of type 'number'.
// @ja 型 'string' の引数を型 'number' のパラメーターに割り当てることはできません。
// @prints 980300

// @example unannotated
const order = { dish: 'Soba', guests: 12 };

console.log(order.guest * 980);
// @error 2551 18-23
// @en Property 'guest' does not exist on type '{ dish: string; guests: number; }'. Did you mean 'guests'?
// @ja プロパティ 'guest' は型 '{ dish: string; guests: number; }' に存在していません。'guests' ですか?
// @related 1
// @en 'guests' is declared here.
// @ja 'guests' はここで宣言されています。
console.log(order.dish.toUppercase());
// @error 2551 23-34
// @en Property 'toUppercase' does not exist on type 'string'. Did you mean 'toUpperCase'?
// @ja プロパティ 'toUppercase' は型 'string' に存在していません。'toUpperCase' ですか?
// @prints NaN
// @throws TypeError: order.dish.toUppercase is not a function

// @example erased
function withDelivery(price: number) {
  return price + 300;
}
// @emits function withDelivery(price) {
// @emits     return price + 300;
// @emits }
// @emits export {};

// @example wrong-sum
function withDelivery(price: number) {
  return price - 300;
}

console.log(withDelivery(980));
// @prints 680
