// @example annotated
const fee: number = 300;

function bill(dish: string, price: number): string {
  return `${dish}: ${price + fee} yen`;
}

console.log(bill('Soba', 980));
// @prints Soba: 1280 yen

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

// @example results
function isBanquet(guests: number) {
  return guests >= 50;
}

const banquet = isBanquet(80);
//    ^? const banquet: boolean
const letters = 'Salmon bento'.toUpperCase().length;
//    ^? const letters: number

// @example bare-parameter
function withDelivery(price) {
// @error 7006 22-27
// @en Parameter 'price' implicitly has an 'any' type.
// @ja パラメーター 'price' の型は暗黙的に 'any' になります。
  return price + 300;
}

// @example return-type
function half(price: number) {
  return (price / 2).toFixed(0);
}
const deposit: number = half(980);
// @error 2322 6-13
// @en Type 'string' is not assignable to type 'number'.
// @ja 型 'string' を型 'number' に割り当てることはできません。

function third(price: number): number {
  return (price / 3).toFixed(0);
// @error 2322 2-8
// @en Type 'string' is not assignable to type 'number'.
// @ja 型 'string' を型 'number' に割り当てることはできません。
}
