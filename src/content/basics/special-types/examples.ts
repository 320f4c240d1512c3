// @example any
const order = JSON.parse('{ "dish": "Soba" }');
//    ^? const order: any
console.log(order.dsih.toUpperCase());
// @throws TypeError: Cannot read properties of undefined (reading 'toUpperCase')

// @example unknown
const dish: unknown = JSON.parse('"Soba"');

dish.toUpperCase();
// @error 18046 0-4
// @en 'dish' is of type 'unknown'.
// @ja 'dish''は 'unknown' 型です。

if (typeof dish === 'string') {
  console.log(dish.toUpperCase());
}
// @prints SOBA

// @example void
function announce(dish: string): void {
  console.log(`${dish} is ready`);
}

const ticket: string = announce('Soba');
// @error 2322 6-12
// @en Type 'void' is not assignable to type 'string'.
// @ja 型 'void' を型 'string' に割り当てることはできません。
// @prints Soba is ready

// @example never
function refuse(reason: string): never {
  throw new Error(reason);
}

function readGuests(value: unknown): number {
  if (typeof value !== 'number') refuse('Not a number');
  return value;
}

console.log(readGuests(12));
console.log(readGuests('twelve'));
// @prints 12
// @throws Error: Not a number

// @example no-values
const soldOut = () => {
//    ^? const soldOut: () => never
  throw new Error('Sold out');
};

const nothing: never = 980;
// @error 2322 6-13
// @en Type '980' is not assignable to type 'never'.
// @ja 型 '980' を型 'never' に割り当てることはできません。
const price: number = soldOut();
// @throws Error: Sold out
