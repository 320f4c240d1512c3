// @example fails
type Order = { dish: string; delivery: { fee: number } };

const form = { dish: 'sushi', delivery: { fee: '600' } };
const order: Order = form;
// @error 2322 6-11
// @en Type '{ dish: string; delivery: { fee: string; }; }' is not assignable to type 'Order'.
// @en   The types of 'delivery.fee' are incompatible between these types.
// @en     Type 'string' is not assignable to type 'number'.
// @ja 型 '{ dish: string; delivery: { fee: string; }; }' を型 'Order' に割り当てることはできません。
// @ja   'delivery.fee' の型は、これらの型同士で互換性がありません。
// @ja     型 'string' を型 'number' に割り当てることはできません。
console.log(order.delivery.fee + 980);
// @prints 600980

// @example fixed
type Order = { dish: string; delivery: { fee: number } };

const form = { dish: 'sushi', delivery: { fee: '600' } };
const order: Order = {
  dish: form.dish,
  delivery: { fee: Number(form.delivery.fee) },
};
console.log(order.delivery.fee + 980);
// @prints 1580
