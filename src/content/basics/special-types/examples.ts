// @example any
function announce(order: any) {
  console.log(order.dsih.toUpperCase());
}

const order = JSON.parse('{ "dish": "Soba" }');
//    ^? const order: any
announce(order);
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

// @example unknown-object
function dishOf(order: unknown): string {
  if (
    typeof order === 'object' &&
    order !== null &&
    'dish' in order &&
    typeof order.dish === 'string'
  ) {
    return order.dish;
  }
  return 'Not an order';
}

console.log(dishOf({ dish: 'Soba' }));
console.log(dishOf({ dish: 7 }));
// @prints Soba
// @prints Not an order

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

// @example arrow
const refuse = (reason: string): never => {
  throw new Error(reason);
};

function readGuests(value: unknown): number {
  if (typeof value !== 'number') refuse('Not a number');
  return value;
// @error 2322 2-8
// @en Type 'unknown' is not assignable to type 'number'.
// @ja 型 'unknown' を型 'number' に割り当てることはできません。
}
