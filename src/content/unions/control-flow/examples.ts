// @example assignment
function seat(sunny: boolean) {
  let table: number | string | null = null;

  table = 7;
  const indoors = table;
  //    ^? const indoors: number

  if (sunny) table = 'Terrace';
  return table;
  //     ^? let table: string | number
}

// @example saved
function withConst(fee: number | null) {
  const known = fee !== null;
  return known ? fee.toFixed() : 'Ask us';
}

function withLet(fee: number | null) {
  let known = fee !== null;
  return known ? fee.toFixed() : 'Ask us';
// @error 18047 17-20
// @en 'fee' is possibly 'null'.
// @ja 'fee' は 'null' の可能性があります。
}

// @example callback
type Order = { dishes: string[]; note: string | null };

function labels(order: Order) {
  if (order.note === null) return order.dishes;
  return order.dishes.map((dish) => dish + order.note.trim());
// @error 18047 43-53
// @en 'order.note' is possibly 'null'.
// @ja 'order.note' は 'null' の可能性があります。
}

// @example copied
type Order = { dishes: string[]; note: string | null };

function labels(order: Order) {
  const { dishes, note } = order;
  if (note === null) return dishes;
  return dishes.map((dish) => `${dish}: ${note.trim()}`);
}

console.log(labels({ dishes: ['Soba'], note: ' cold ' }));
// @prints [ 'Soba: cold' ]

// @example stale
type Order = { note: string | null };

function clear(order: Order) {
  order.note = null;
}

function print(order: Order) {
  if (order.note === null) return;
  clear(order);
  console.log(order.note.trim());
}

print({ note: 'cold' });
// @throws TypeError: Cannot read properties of null (reading 'trim')

// @example unseen
let found: string | null = null;

['Soba', 'Tempura'].forEach((dish) => {
  if (dish.length > 4) found = dish;
});

const result = found;
//    ^? const result: null
console.log(result);
// @prints Tempura
