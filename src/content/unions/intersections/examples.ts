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
// @related 2
// @en 'receipt' is declared here.
// @ja 'receipt' はここで宣言されています。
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

// @example union
type Cash = { kind: 'cash'; change: number };
type Card = { kind: 'card'; last4: string };
type Paid = (Cash | Card) & { date: string };

function describe(paid: Paid): string {
  const how = paid.kind === 'card' ? paid.last4 : 'cash';
  return `${paid.date}: ${how}`;
}

console.log(describe({ kind: 'cash', change: 20, date: '4/1' }));
// @prints 4/1: cash

// @example conflict
type Order = { id: number; dish: string };
type Parcel = { id: string; kg: number };
type Shipment = Order & Parcel;

const sent: Shipment = { id: 'P-7', dish: 'Soba', kg: 2 };
// @error 2322 25-27
// @en Type 'string' is not assignable to type 'never'.
// @ja 型 'string' を型 'never' に割り当てることはできません。
// @related 1
// @en The expected type comes from property 'id' which is declared here on type 'Shipment'
// @ja 予期された型は、型 'Shipment' に対してここで宣言されたプロパティ 'id' から取得されています

type Both = { kind: 'cash' } & { kind: 'card' };
//   ^? type Both = never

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
