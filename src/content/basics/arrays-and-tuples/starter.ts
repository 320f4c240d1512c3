export function priceRange(prices: number[]) {
  const sorted = prices.sort((a, b) => a - b);
  return [sorted[0], sorted[sorted.length - 1]];
}
