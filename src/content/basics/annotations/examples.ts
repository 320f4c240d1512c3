// @example annotated
function withDelivery(price: number): number {
  return price + 300;
}

console.log(withDelivery(980));
console.log(withDelivery('980'));
// @error 2345 25-30
// @en Argument of type 'string' is not assignable to parameter of type 'number'.
// @ja 型 'string' の引数を型 'number' のパラメーターに割り当てることはできません。
// @prints 1280
// @prints 980300

// @example erased
function withDelivery(price: number): number {
  return price + 300;
}
// @emits function withDelivery(price) {
// @emits     return price + 300;
// @emits }
// @emits export {};

// @example inferred
let dish = 'Salmon bento';
//  ^? let dish: string
let paid = false;
//  ^? let paid: boolean
let guests = 12;
//  ^? let guests: number

guests = 15;
guests = 'fifteen';
// @error 2322 0-6
// @en Type 'string' is not assignable to type 'number'.
// @ja 型 'string' を型 'number' に割り当てることはできません。

// @example common-type
const prices = [980, 1200, 750];
//    ^? const prices: number[]
const tables = [1, 2, 'terrace'];
//    ^? const tables: (string | number)[]

// @example bare-parameter
function withDelivery(price) {
// @error 7006 22-27
// @en Parameter 'price' implicitly has an 'any' type.
// @ja パラメーター 'price' の型は暗黙的に 'any' になります。
  return price + 300;
}
