// @example fits
interface Priced {
  yen: number;
}

class Bento {
  yen = 980;
  rice = 'brown';
}

const tea = { yen: 150, millilitres: 500 };

const bill: Priced[] = [new Bento(), tea];
console.log(bill.reduce((sum, item) => sum + item.yen, 0));
// @prints 1130

// @example lookalike
class Bento {
  yen = 980;
}

const lunch: Bento = { yen: 500 };
console.log(lunch instanceof Bento);
// @prints false

// @example private
class Voucher {
  private yen = 500;
}

class Forgery {
  private yen = 500;
}

class GiftVoucher extends Voucher {}

const gift: Voucher = new GiftVoucher();
const forged: Voucher = new Forgery();
// @error 2322 6-12
// @en Type 'Forgery' is not assignable to type 'Voucher'.
// @en   Types have separate declarations of a private property 'yen'.
// @ja 型 'Forgery' を型 'Voucher' に割り当てることはできません。
// @ja   複数の型に、プライベート プロパティ 'yen' の異なる宣言が含まれています。

// @example static
class Bento {
  static shelfHours = 6;
  constructor(public yen: number) {}
}

class Drink {
  yen = 150;
}

const item: Bento = new Drink();
const maker: typeof Bento = Drink;
// @error 2741 6-11
// @en Property 'shelfHours' is missing in type 'typeof Drink' but required in type 'typeof Bento'.
// @ja プロパティ 'shelfHours' は型 'typeof Drink' にありませんが、型 'typeof Bento' では必須です。
