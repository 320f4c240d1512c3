// @answer casts `readonly` away and sorts the caller's array
export function priceRange(prices: readonly number[]): readonly [lowest: number, highest: number] {
  const sorted = (prices as number[]).sort((a, b) => a - b);
  return [sorted[0], sorted[sorted.length - 1]];
}

// @answer sorts the prices as text
export function priceRange(prices: readonly number[]): readonly [lowest: number, highest: number] {
  const sorted = [...prices].sort();
  return [sorted[0], sorted[sorted.length - 1]];
}

// @answer returns a tuple that can be changed
export function priceRange(prices: readonly number[]): [lowest: number, highest: number] {
  const sorted = [...prices].sort((a, b) => a - b);
  return [sorted[0], sorted[sorted.length - 1]];
}

// @answer takes the second price for the highest
export function priceRange(prices: readonly number[]): readonly [lowest: number, highest: number] {
  const sorted = [...prices].sort((a, b) => a - b);
  return [sorted[0], sorted[1]];
}
