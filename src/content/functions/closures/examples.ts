// @example tickets
function ticketMachine(prefix: string) {
  let issued = 0;
  return () => `${prefix}${++issued}`;
}

const nextA = ticketMachine('A');
//    ^? const nextA: () => string
const nextB = ticketMachine('B');
console.log(nextA(), nextA(), nextB());
// @prints A1 A2 B1

// @example stale-test
function remind(note: string | null) {
  if (note === null) return;
  const shout = () => note.toUpperCase();
// @error 18047 22-26
// @en 'note' is possibly 'null'.
// @ja 'note' は 'null' の可能性があります。
  note = null;
  console.log(shout());
}

remind('no egg');
// @throws TypeError: Cannot read properties of null (reading 'toUpperCase')

// @example recursion
type Item = { yen: number; parts: Item[] };

function price(item: Item): number {
  let sum = item.yen;
  for (const part of item.parts) sum += price(part);
  return sum;
}

const sides = { yen: 200, parts: [{ yen: 100, parts: [] }] };
console.log(price({ yen: 900, parts: [sides] }));

function trips(boxes: number) {
// @error 7023 9-14
// @en 'trips' implicitly has return type 'any' because it does not have a return type annotation and is referenced directly or indirectly in one of its return expressions.
// @ja 'trips' は、戻り値の型の注釈がなく、いずれかの return 式で直接的にまたは間接的に参照されているため、戻り値の型は暗黙的に 'any' になります。
  return boxes <= 40 ? 1 : 1 + trips(boxes - 40);
}
// @prints 1200

// @example shared
function addExtras(guests: number, dishes: string[]) {
  guests += 1;
  dishes.push('Tea');
}

let guests = 12;
const dishes = ['Soba'];
addExtras(guests, dishes);
console.log(guests, dishes);
// @prints 12 [ 'Soba', 'Tea' ]
