// @example fails
function halveFirst(prices: readonly number[]) {
  prices[0] = prices[0] / 2;
// @error 2542 2-11
// @en Index signature in type 'readonly number[]' only permits reading.
// @ja 型 'readonly number[]' のインデックス シグネチャは、読み取りのみを許可します。
  return prices;
}

// @example fixed
function halveFirst(prices: readonly number[]) {
  return prices.map((yen, at) => (at === 0 ? yen / 2 : yen));
}
console.log(halveFirst([980, 1200]));
// @prints [ 490, 1200 ]
