// @example forgetful
function last(items: unknown[]): unknown {
  return items.at(-1);
}

const stop = last(['Minato', 'Shibuya', 'Meguro']);
const sign: string | undefined = stop;
// @error 2322 6-10
// @en Type 'unknown' is not assignable to type 'string | undefined'.
// @ja 型 'unknown' を型 'string | undefined' に割り当てることはできません。

// @example inferred
function last<T>(items: readonly T[]): T | undefined {
  return items.at(-1);
}

const ward = last(['Minato', 'Shibuya', 'Meguro']);
//    ^? const ward: string | undefined
const price = last([980, 1200]);
//    ^? const price: number | undefined
console.log(ward?.toUpperCase(), price);
// @prints MEGURO 1200

// @example several
function convert<In, Out>(
  items: readonly In[],
  change: (item: In) => Out,
): Out[] {
  const results: Out[] = [];
  for (const item of items) results.push(change(item));
  return results;
}

const labels = convert([980, 1200], (yen) => `¥${yen}`);
//    ^? const labels: string[]
console.log(labels);
// @prints [ '¥980', '¥1200' ]

// @example agreement
const lastOr = <T>(items: readonly T[], fallback: T): T =>
  items.at(-1) ?? fallback;

const prices = [980, 1200];
lastOr(prices, 'ask');
// @error 2345 15-20
// @en Argument of type 'string' is not assignable to parameter of type 'number'.
// @ja 型 'string' の引数を型 'number' のパラメーターに割り当てることはできません。

const shown = lastOr<number | string>(prices, 'ask');
//    ^? const shown: string | number

// @example widened
const lastOr = <T>(items: readonly T[], fallback: T): T =>
  items.at(-1) ?? fallback;

const SIZES = ['small', 'large'] as const;
const size = lastOr(SIZES, 'lrage');
//    ^? const size: "small" | "large" | "lrage"

// @example inside
function label<T>(item: T): string {
  return item.name;
// @error 2339 14-18
// @en Property 'name' does not exist on type 'T'.
// @ja プロパティ 'name' は型 'T' に存在しません。
}
