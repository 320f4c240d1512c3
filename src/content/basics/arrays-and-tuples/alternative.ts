export const priceRange = (prices: ReadonlyArray<number>) =>
  [Math.min(...prices), Math.max(...prices)] as const;
