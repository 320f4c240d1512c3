// @example typeof
function lunches(guests: number | string[]) {
  if (typeof guests === 'number') return guests;
  const names = guests;
  //    ^? const names: string[]
  return names.length;
}

console.log(lunches(12), lunches(['Host', 'Speaker']));
// @prints 12 2

// @example null-object
function lunches(guests: number | string[] | null) {
  if (typeof guests === 'object') return guests.length;
// @error 18047 41-47
// @en 'guests' is possibly 'null'.
// @ja 'guests' は 'null' の可能性があります。
  return guests;
}

// @example zero
function careless(fee: number | undefined) {
  return fee ? `${fee.toFixed()} yen` : 'Ask us';
}

function careful(fee: number | undefined) {
  return fee !== undefined ? `${fee.toFixed()} yen` : 'Ask us';
}

console.log(careless(0));
console.log(careful(0));
// @prints Ask us
// @prints 0 yen

// @example objects
type Office = { floor: number };
type Park = { gate: string };

function directions(found: Office | Park | Error) {
  if (found instanceof Error) return found.message;
  if ('floor' in found) return `Floor ${found.floor}`;
  return `${found.gate} gate`;
}

console.log(directions({ floor: 12 }));
console.log(directions({ gate: 'South' }));
console.log(directions(new Error('No such address')));
// @prints Floor 12
// @prints South gate
// @prints No such address

// @example callback
function labels(order: { dishes: string[]; note?: string }) {
  if (order.note !== undefined) {
    order.dishes.map((dish) => dish + order.note.trim());
// @error 18048 38-48
// @en 'order.note' is possibly 'undefined'.
// @ja 'order.note' は 'undefined' の可能性があります。
  }

  const { note } = order;
  if (note !== undefined) {
    order.dishes.map((dish) => dish + note.trim());
  }
}
