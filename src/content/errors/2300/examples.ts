// @example fails
type Order = { dish: string };
// @error 2300 5-10
// @en Duplicate identifier 'Order'.
// @ja 識別子 'Order' が重複しています。
type Order = { guests: number };
// @error 2300 5-10
// @en Duplicate identifier 'Order'.
// @ja 識別子 'Order' が重複しています。

// @example fixed
type Order = { dish: string; guests: number };

const order: Order = { dish: 'sushi', guests: 8 };
console.log(order.guests);
// @prints 8
