export const SIZES = ['small', 'regular', 'large'] as const;
export type Size = (typeof SIZES)[number];

export type PerSize = { [size: string]: number };

export const PRICES: PerSize = { small: 680, regular: 880 };

export function total(counts: PerSize): number {
  return 0;
}

export function priceOf(text: string): number | undefined {
  return PRICES[text];
}
