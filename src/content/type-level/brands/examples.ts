// @example aliases
type Yen = number;
type Grams = number;

const charge = (price: Yen) => console.log(`¥${price}`);

const weight: Grams = 450;
charge(weight);
// @prints ¥450

// @example branded
type Yen = number & { readonly brand: 'Yen' };

function yen(amount: number): Yen {
  if (!Number.isInteger(amount)) throw new RangeError('Not yen');
  return amount as Yen;
}

const charge = (price: Yen) => console.log(`¥${price}`);

charge(yen(980));
charge(450);
// @error 2345 7-10
// @en Argument of type 'number' is not assignable to parameter of type 'Yen'.
// @en   Type 'number' is not assignable to type '{ readonly brand: "Yen"; }'.
// @ja 型 'number' の引数を型 'Yen' のパラメーターに割り当てることはできません。
// @ja   型 'number' を型 '{ readonly brand: "Yen"; }' に割り当てることはできません。
// @prints ¥980
// @prints ¥450

// @example arithmetic
type Yen = number & { readonly brand: 'Yen' };

const price = 980 as Yen;
console.log(typeof price, price.brand);

const tax = price * 0.08;
//    ^? const tax: number
const due: Yen = tax;
// @error 2322 6-9
// @en Type 'number' is not assignable to type 'Yen'.
// @en   Type 'number' is not assignable to type '{ readonly brand: "Yen"; }'.
// @ja 型 'number' を型 'Yen' に割り当てることはできません。
// @ja   型 'number' を型 '{ readonly brand: "Yen"; }' に割り当てることはできません。
// @prints number undefined

// @example unique
// @filename: ids.ts
declare const brand: unique symbol;
export type OrderId = string & { readonly [brand]: 'OrderId' };

export function isOrderId(text: string): text is OrderId {
  return /^ORD-\d{4}$/.test(text);
}

// @filename: main.ts
import { isOrderId } from './ids.js';

const typed: string = 'ORD-1042';
if (isOrderId(typed)) {
  const id = typed;
//      ^? const id: OrderId
  console.log(id.toLowerCase());
}
// @prints ord-1042
