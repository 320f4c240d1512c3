// @example optional-bag
type Payment = {
  method: 'cash' | 'voucher';
  tendered?: number;
  code?: string;
};

const blank: Payment = { method: 'voucher' };

function change(payment: Payment, due: number) {
  return payment.method === 'cash' ? payment.tendered - due : 0;
// @error 18048 37-53
// @en 'payment.tendered' is possibly 'undefined'.
// @ja 'payment.tendered' は 'undefined' の可能性があります。
}

// @example tagged
type Payment =
  | { method: 'cash'; tendered: number }
  | { method: 'voucher'; code: string };

function receipt(payment: Payment, due: number) {
  if (payment.method === 'cash') {
    return `Change: ${payment.tendered - due} yen`;
  }
  return `Voucher ${payment.code}`;
}

console.log(receipt({ method: 'cash', tendered: 1000 }, 980));
console.log(receipt({ method: 'voucher', code: '204816' }, 980));
// @prints Change: 20 yen
// @prints Voucher 204816

// @example impossible
type Payment =
  | { method: 'cash'; tendered: number }
  | { method: 'voucher'; code: string };

const blank: Payment = { method: 'voucher' };
// @error 2322 6-11
// @en Type '{ method: "voucher"; }' is not assignable to type 'Payment'.
// @en   Property 'code' is missing in type '{ method: "voucher"; }' but required in type '{ method: "voucher"; code: string; }'.
// @ja 型 '{ method: "voucher"; }' を型 'Payment' に割り当てることはできません。
// @ja   プロパティ 'code' は型 '{ method: "voucher"; }' にありませんが、型 '{ method: "voucher"; code: string; }' では必須です。
// @related 3
// @en 'code' is declared here.
// @ja 'code' はここで宣言されています。
const muddled: Payment = { method: 'cash', code: '204816' };
// @error 2353 43-47
// @en Object literal may only specify known properties, and 'code' does not exist in type '{ method: "cash"; tendered: number; }'.
// @ja オブジェクト リテラルは既知のプロパティのみ指定できます。'code' は型 '{ method: "cash"; tendered: number; }' に存在しません。

// @example switch
type Payment =
  | { method: 'cash'; tendered: number }
  | { method: 'voucher'; code: string }
  | { method: 'invoice'; company: string };

function describe(payment: Payment): string {
  switch (payment.method) {
    case 'cash':
      return `${payment.tendered} yen in cash`;
    case 'voucher':
      return `Voucher ${payment.code}`;
    case 'invoice':
      return `Invoice to ${payment.company}`;
  }
}

console.log(describe({ method: 'cash', tendered: 1000 }));
// @prints 1000 yen in cash

// @example exhaustive
type Payment =
  | { method: 'cash'; tendered: number }
  | { method: 'voucher'; code: string }
  | { method: 'invoice'; company: string };

function ledger(payment: Payment) {
  switch (payment.method) {
    case 'cash':
      return 'Till';
    case 'voucher':
      return 'Promotions';
    default: {
      const unhandled: never = payment;
// @error 2322 12-21
// @en Type '{ method: "invoice"; company: string; }' is not assignable to type 'never'.
// @ja 型 '{ method: "invoice"; company: string; }' を型 'never' に割り当てることはできません。
      throw new Error(`Unknown: ${JSON.stringify(unhandled)}`);
    }
  }
}
