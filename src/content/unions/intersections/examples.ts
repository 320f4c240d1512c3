// @example both
type Order = { dish: string; yen: number };
type Paid = { receipt: string };

function file(order: Order & Paid) {
  console.log(order.receipt, order.yen);
}

file({ dish: 'Soba', yen: 980, receipt: 'R-204' });
file({ dish: 'Udon', yen: 880 });
// @error 2345 5-31
// @en Argument of type '{ dish: string; yen: number; }' is not assignable to parameter of type 'Order & Paid'.
// @en   Property 'receipt' is missing in type '{ dish: string; yen: number; }' but required in type 'Paid'.
// @ja 型 '{ dish: string; yen: number; }' の引数を型 'Order & Paid' のパラメーターに割り当てることはできません。
// @ja   プロパティ 'receipt' は型 '{ dish: string; yen: number; }' にありませんが、型 'Paid' では必須です。
// @prints R-204 980
// @prints undefined 880

// @example overlap
type FromForm = number | string;
type FromTill = number | boolean;

type Agreed = FromForm & FromTill;
//   ^? type Agreed = number

const guests: Agreed = 12;
console.log(guests);
// @prints 12

// @example conflict
type Order = { id: number; dish: string };
type Parcel = { id: string; kg: number };
type Shipment = Order & Parcel;

type Id = Shipment['id'];
//   ^? type Id = never

const shipment: Shipment = { id: 'P-7', dish: 'Soba', kg: 2 };
// @error 2322 29-31
// @en Type 'string' is not assignable to type 'never'.
// @ja 型 'string' を型 'never' に割り当てることはできません。

// @example early-warning
type Order = { id: number; dish: string };

interface Shipment extends Order {
// @error 2430 10-18
// @en Interface 'Shipment' incorrectly extends interface 'Order'.
// @en   Types of property 'id' are incompatible.
// @en     Type 'string' is not assignable to type 'number'.
// @ja インターフェイス 'Shipment' はインターフェイス 'Order' を正しく拡張していません。
// @ja   プロパティ 'id' の型に互換性がありません。
// @ja     型 'string' を型 'number' に割り当てることはできません。
  id: string;
  kg: number;
}
