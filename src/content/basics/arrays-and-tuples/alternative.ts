export const priceRange = (prices: ReadonlyArray<number>) =>
  [Math.min(...prices), Math.max(...prices)] as const;

// @answer written from the task alone
export function priceRange(prices: ReadonlyArray<number>): Readonly<[low: number, high: number]> {
  const sorted = prices.toSorted((a, b) => a - b);
  return [sorted[0]!, sorted.at(-1)!];
}

// @answer sorts a copy
export function priceRange(prices: readonly number[]): readonly [lowest: number, highest: number] {
  const sorted = [...prices].sort((a, b) => a - b);
  return [sorted[0], sorted[sorted.length - 1]];
}
