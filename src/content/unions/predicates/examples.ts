// @example boolean
type Size = 'small' | 'large';
const PRICES = { small: 780, large: 1180 };

function isSize(text: string): boolean {
  return text === 'small' || text === 'large';
}

function choose(text: string): Size {
  return isSize(text) ? text : 'small';
// @error 2322 24-28
// @en Type 'string' is not assignable to type 'Size'.
// @ja 型 'string' を型 'Size' に割り当てることはできません。
}

console.log(PRICES[choose('large')]);
// @prints 1180

// @example guard
type Size = 'small' | 'large';

function isSize(text: string): text is Size {
  return text === 'small' || text === 'large';
}

const sizes = ['large', 'huge', 'small'].filter(isSize);
//    ^? const sizes: Size[]
console.log(sizes);
// @prints [ 'large', 'small' ]

// @example inferred
const fees = [300, undefined, 0];

const known = fees.filter((fee) => fee !== undefined);
//    ^? const known: number[]
const truthy = fees.filter((fee) => !!fee);
//    ^? const truthy: (number | undefined)[]
console.log(known, truthy);
// @prints [ 300, 0 ] [ 300 ]

// @example asserts
function assertYen(value: unknown): asserts value is number {
  if (typeof value !== 'number') throw new TypeError('Not yen');
}

function withTax(price: unknown) {
  assertYen(price);
  return Math.floor(price * 1.08);
}

console.log(withTax(1000));
console.log(withTax('free'));
// @prints 1080
// @throws TypeError: Not yen

// @example arrow
const assertYen = (value: unknown): asserts value is number => {
  if (typeof value !== 'number') throw new TypeError('Not yen');
};

assertYen(980);
// @error 2775 0-9
// @en Assertions require every name in the call target to be declared with an explicit type annotation.
// @ja アサーションでは、呼び出し先のすべての名前が明示的な型の注釈で宣言されている必要があります。
// @related 1
// @en 'assertYen' needs an explicit type annotation.
// @ja 'assertYen' には、明示的な型の注釈が必要です。

// @example half-true
function isBanquet(party: number | string): party is number {
  return typeof party === 'number' && party >= 50;
}

function heading(party: number | string) {
  return isBanquet(party) ? 'Banquet' : party.toUpperCase();
}

console.log(heading(80));
console.log(heading(12));
// @prints Banquet
// @throws TypeError: party.toUpperCase is not a function
