// @example typeof
function lunches(guests: number | string[]) {
  if (typeof guests === 'number') {
    return guests;
    //     ^? (parameter) guests: number
  }
  return guests.length;
  //     ^? (parameter) guests: string[]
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

// @example equality
function priceTag(price: number | 'ask') {
  if (price === 'ask') return 'Market price';
  return `${price.toFixed()} yen`;
  //        ^? (parameter) price: number
}

console.log(priceTag('ask'), priceTag(980));
// @prints Market price 980 yen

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

// @example arrays
function cups(guests: number | string[]) {
  return Array.isArray(guests) ? guests.length : guests * 2;
}

function plates(guests: number | readonly string[]) {
  return Array.isArray(guests) ? guests.length : guests * 2;
// @error 2362 49-55
// @en The left-hand side of an arithmetic operation must be of type 'any', 'number', 'bigint' or an enum type.
// @ja 算術演算の左辺には、'any' 型、'number' 型、'bigint' 型、または列挙型を指定する必要があります。
}
