export function priceRange(
  prices: readonly number[],
): readonly [lowest: number, highest: number] {
  const sorted = [...prices].sort((a, b) => a - b);
  return [sorted[0], sorted[sorted.length - 1]];
}
