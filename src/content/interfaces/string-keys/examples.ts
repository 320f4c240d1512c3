// @example refused
const prices = { small: 680, large: 1180 };

function priceOf(size: string) {
  return prices[size];
// @error 7053 9-21
// @en Element implicitly has an 'any' type because expression of type 'string' can't be used to index type '{ small: number; large: number; }'.
// @en   No index signature with a parameter of type 'string' was found on type '{ small: number; large: number; }'.
// @ja 型 'string' の式を使用して型 '{ small: number; large: number; }' にインデックスを付けることはできないため、要素は暗黙的に 'any' 型になります。
// @ja   型 'string' のパラメーターを持つインデックス シグネチャが型 '{ small: number; large: number; }' に見つかりませんでした。
}

console.log(priceOf('medium'));
// @prints undefined

// @example keyof
const prices = { small: 680, large: 1180 };

type Size = keyof typeof prices;
//   ^? type Size = "small" | "large"

function priceOf(size: Size): number {
  return prices[size];
}

console.log(priceOf('large'));
// @prints 1180

// @example record
type Size = 'small' | 'regular' | 'large';

const grams: Record<Size, number> = { small: 300, large: 600 };
// @error 2741 6-11
// @en Property 'regular' is missing in type '{ small: number; large: number; }' but required in type 'Record<Size, number>'.
// @ja プロパティ 'regular' は型 '{ small: number; large: number; }' にありませんが、型 'Record<Size, number>' では必須です。

// @example outside
const prices = { small: 680, large: 1180 };
type Size = keyof typeof prices;

function isSize(text: string): text is Size {
  return Object.hasOwn(prices, text);
}

for (const text of ['small', 'toString']) {
  console.log(isSize(text) ? prices[text] : 'No such size');
}
// @prints 680
// @prints No such size

// @example looping
type Counts = Record<'small' | 'large', number>;

function boxes(counts: Counts): number {
  let sum = 0;
  for (const key of Object.keys(counts)) sum += counts[key];
// @error 7053 48-59
// @en Element implicitly has an 'any' type because expression of type 'string' can't be used to index type 'Counts'.
// @en   No index signature with a parameter of type 'string' was found on type 'Counts'.
// @ja 型 'string' の式を使用して型 'Counts' にインデックスを付けることはできないため、要素は暗黙的に 'any' 型になります。
// @ja   型 'string' のパラメーターを持つインデックス シグネチャが型 'Counts' に見つかりませんでした。
  return sum;
}

const order = { small: 2, large: 3, note: 'No egg' };
console.log(boxes(order));
// @prints 5No egg

// @example known-keys
const SIZES = ['small', 'large'] as const;
type Size = (typeof SIZES)[number];

function boxes(counts: Record<Size, number>): number {
  let sum = 0;
  for (const size of SIZES) sum += counts[size];
  return sum;
}

const order = { small: 2, large: 3, note: 'No egg' };
console.log(boxes(order));
// @prints 5
