// @example fails
interface Order {
  [dish: string]: number;
  ward: string;
// @error 2411 2-6
// @en Property 'ward' of type 'string' is not assignable to 'string' index type 'number'.
// @ja 型 'string' のプロパティ 'ward' は'string' インデックス型 'number' に割り当てることはできません。
}

// @example fixed
interface Order {
  counts: { [dish: string]: number };
  ward: string;
}
const order: Order = { counts: { bento: 8 }, ward: 'Minato' };
console.log(order.counts);
// @prints { bento: 8 }
