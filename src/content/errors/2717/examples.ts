// @example fails
interface Order {
  id: number;
}
interface Order {
  id: string;
// @error 2717 2-4
// @en Subsequent property declarations must have the same type.  Property 'id' must be of type 'number', but here has type 'string'.
// @ja 後続のプロパティ宣言は同じ型でなければなりません。プロパティ 'id' の型は 'number' である必要がありますが、ここでは型が 'string' になっています。
// @related 2
// @en 'id' was also declared here.
// @ja ここでは 'id' も宣言されました。
}

// @example fixed
interface Order {
  id: number;
}
interface Order {
  reference: string;
}
const order: Order = { id: 7, reference: 'A-7' };
console.log(order.reference);
// @prints A-7
