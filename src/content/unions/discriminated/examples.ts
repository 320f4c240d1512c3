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
const muddled: Payment = { method: 'cash', code: '204816' };
// @error 2353 43-47
// @en Object literal may only specify known properties, and 'code' does not exist in type '{ method: "cash"; tendered: number; }'.
// @ja オブジェクト リテラルは既知のプロパティのみ指定できます。'code' は型 '{ method: "cash"; tendered: number; }' に存在しません。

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
    default:
      payment satisfies never;
// @error 1360 14-23
// @en Type '{ method: "invoice"; company: string; }' does not satisfy the expected type 'never'.
// @ja 型 '{ method: "invoice"; company: string; }' は想定された型 'never' を満たしていません。
      throw new Error('Unknown method');
  }
}
