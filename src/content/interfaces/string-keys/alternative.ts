// @answer written another way
export const SIZES = ['small', 'regular', 'large'] as const;
export type Size = (typeof SIZES)[number];

export interface PerSize {
  readonly small: number;
  readonly regular: number;
  readonly large: number;
}

export const PRICES = { small: 680, regular: 880, large: 1180 } as const satisfies PerSize;

export const total = (counts: PerSize) =>
  SIZES.reduce((sum, size) => sum + counts[size] * PRICES[size], 0);

export const priceOf = (text: string) => {
  const found = SIZES.find((size) => size === text);
  return found && PRICES[found];
};

// @answer written from the task alone
export const SIZES = ['small', 'regular', 'large'] as const;
export type Size = (typeof SIZES)[number];

export type PerSize = Record<Size, number>;

export const PRICES = { small: 680, regular: 880, large: 1180 } satisfies PerSize;

export function total(counts: PerSize): number {
  return SIZES.reduce((sum, size) => sum + counts[size] * PRICES[size], 0);
}

export function priceOf(text: string): number | undefined {
  return new Map(Object.entries(PRICES)).get(text);
}
