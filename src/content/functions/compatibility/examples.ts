// @example count
type Listener = (dish: string, table: number) => void;

const ring = () => console.log('Ding');
const call = (dish: string) => console.log(dish);
const bill = (dish: string, table: number, yen: number) => {};

const first: Listener = ring;
const second: Listener = call;
const third: Listener = bill;
// @error 2322 6-11
// @en Type '(dish: string, table: number, yen: number) => void' is not assignable to type 'Listener'.
// @en   Target signature provides too few arguments. Expected 3 or more, but got 2.
// @ja 型 '(dish: string, table: number, yen: number) => void' を型 'Listener' に割り当てることはできません。
// @ja   ターゲット署名の引数が少なすぎます。3 以上が必要ですが、2 でした。

// @example parameters
type Order = { dish: string };
type Delivery = { dish: string; ward: string };

const cook = (order: Order) => order.dish;
const drive = (order: Delivery) => order.ward;

const onDelivery: (order: Delivery) => string = cook;
const onOrder: (order: Order) => string = drive;
// @error 2322 6-13
// @en Type '(order: Delivery) => string' is not assignable to type '(order: Order) => string'.
// @en   Types of parameters 'order' and 'order' are incompatible.
// @en     Property 'ward' is missing in type 'Order' but required in type 'Delivery'.
// @ja 型 '(order: Delivery) => string' を型 '(order: Order) => string' に割り当てることはできません。
// @ja   パラメーター 'order' および 'order' は型に互換性がありません。
// @ja     プロパティ 'ward' は型 'Order' にありませんが、型 'Delivery' では必須です。
// @related 2
// @en 'ward' is declared here.
// @ja 'ward' はここで宣言されています。

// @example results
const special = () => ({ dish: 'Soba', yen: 980 });
const suggest: () => { dish: string } = special;

const queue: string[] = [];
const enqueue: (dish: string) => void = (dish) => queue.push(dish);

enqueue(suggest().dish);
console.log(queue);
// @prints [ 'Soba' ]

// @example method
type Order = { dish: string };
type Delivery = { dish: string; ward: string };
type Printer = { print(order: Order): void };

const labels: Printer = {
  print: (order: Delivery) => console.log(order.ward.length),
};

labels.print({ dish: 'Soba' });
// @throws TypeError: Cannot read properties of undefined (reading 'length')

// @example loose
const add = (a: number, b: number) => a + b;
const loose: (...yen: number[]) => number = add;
console.log(loose(980));

const fee = (extra?: number) => 500 + (extra ?? 0);
const plain: () => number = fee;
const again: (note?: string) => number = plain;
console.log(again('Back door'));
// @prints NaN
// @prints 500Back door
