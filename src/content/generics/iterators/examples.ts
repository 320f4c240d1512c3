// @example iterable
function total(prices: Iterable<number>): number {
  let sum = 0;
  for (const price of prices) sum += price;
  return sum;
}

const fees = new Map([['Minato', 500], ['Nerima', 900]]);
console.log(total([980, 1200]), total(fees.values()));
// @prints 2180 1400

// @example generator
function* tickets(prefix: string) {
  for (let count = 1; ; count++) yield `${prefix}-${count}`;
}

const machine = tickets('A');
//    ^? const machine: Generator<string, void, unknown>
for (const ticket of machine) {
  console.log(ticket);
  if (ticket === 'A-2') break;
}
// @prints A-1
// @prints A-2

// @example by-hand
function* route(): Generator<string, void> {
  yield 'Minato';
  yield 'Meguro';
}

const stops = route();
const unchecked: string = stops.next().value;
// @error 2322 6-15
// @en Type 'string | void' is not assignable to type 'string'.
// @en   Type 'void' is not assignable to type 'string'.
// @ja 型 'string | void' を型 'string' に割り当てることはできません。
// @ja   型 'void' を型 'string' に割り当てることはできません。

const step = stops.next();
if (!step.done) console.log(step.value.toUpperCase());
// @prints MEGURO

// @example used-up
class Route implements Iterable<string> {
  *[Symbol.iterator]() {
    yield 'Minato';
    yield 'Meguro';
  }
}

const route = new Route();
console.log([...route], [...route]);

const once = route[Symbol.iterator]();
console.log([...once], [...once]);
// @prints [ 'Minato', 'Meguro' ] [ 'Minato', 'Meguro' ]
// @prints [ 'Minato', 'Meguro' ] []

// @example async
async function fetchPage(page: number): Promise<string[]> {
  return [['Soba', 'Udon'], ['Sushi']][page] ?? [];
}

async function* dishes(): AsyncGenerator<string, void> {
  for (let page = 0; ; page++) {
    const names = await fetchPage(page);
    if (names.length === 0) return;
    yield* names;
  }
}

for await (const dish of dishes()) console.log(dish);
//               ^? const dish: string
// @prints Soba
// @prints Udon
// @prints Sushi
