export function priceRange(
  prices: readonly number[],
): readonly [lowest: number, highest: number] {
  return [Math.min(...prices), Math.max(...prices)];
}
