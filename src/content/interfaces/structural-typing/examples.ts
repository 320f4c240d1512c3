// @example fits
interface Priced {
  yen: number;
}

const bento = { yen: 980, rice: 'brown' };
const tea = { yen: 150, ml: 500 };

const bill: Priced[] = [bento, tea];
console.log(bill.reduce((sum, item) => sum + item.yen, 0));
// @prints 1130

// @example direction
interface Priced {
  yen: number;
}

interface Drink {
  yen: number;
  ml: number;
}

const tea: Drink = { yen: 150, ml: 500 };
const item: Priced = tea;
const drink: Drink = item;
// @error 2741 6-11
// @en Property 'ml' is missing in type 'Priced' but required in type 'Drink'.
// @ja プロパティ 'ml' は型 'Priced' にありませんが、型 'Drink' では必須です。
// @related 7
// @en 'ml' is declared here.
// @ja 'ml' はここで宣言されています。
console.log(drink.ml);
// @prints 500

// @example nested
interface Parcel {
  to: { ward: string; floor: number };
}

const order = { boxes: 4, to: { ward: 'Chuo', floor: '3F' } };
const parcel: Parcel = order;
// @error 2322 6-12
// @en Type '{ boxes: number; to: { ward: string; floor: string; }; }' is not assignable to type 'Parcel'.
// @en   The types of 'to.floor' are incompatible between these types.
// @en     Type 'string' is not assignable to type 'number'.
// @ja 型 '{ boxes: number; to: { ward: string; floor: string; }; }' を型 'Parcel' に割り当てることはできません。
// @ja   'to.floor' の型は、これらの型同士で互換性がありません。
// @ja     型 'string' を型 'number' に割り当てることはできません。

// @example lookalike
class Bento {
  yen = 980;
}

const lunch: Bento = { yen: 500 };
console.log(lunch instanceof Bento);
// @prints false

// @example private
class Voucher {
  #yen = 500;
}

class Forgery {
  #yen = 500;
}

class GiftVoucher extends Voucher {}

const gift: Voucher = new GiftVoucher();
const forged: Voucher = new Forgery();
// @error 2322 6-12
// @en Type 'Forgery' is not assignable to type 'Voucher'.
// @en   Property '#yen' in type 'Forgery' refers to a different member that cannot be accessed from within type 'Voucher'.
// @ja 型 'Forgery' を型 'Voucher' に割り当てることはできません。
// @ja   型 'Forgery' のプロパティ '#yen' は、型 'Voucher' 内からアクセスできない別のメンバーを参照しています。
