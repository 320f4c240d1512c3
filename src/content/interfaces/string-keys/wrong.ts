// @answer lets inherited names through
export const SIZES = ['small', 'regular', 'large'] as const;
export type Size = (typeof SIZES)[number];

export type PerSize = Record<Size, number>;

export const PRICES: PerSize = {
  small: 680,
  regular: 880,
  large: 1180,
};

export function total(counts: PerSize): number {
  let sum = 0;
  for (const size of SIZES) sum += counts[size] * PRICES[size];
  return sum;
}

function isSize(text: string): text is Size {
  return text in PRICES;
}

export function priceOf(text: string): number | undefined {
  return isSize(text) ? PRICES[text] : undefined;
}

// @answer loops over whatever the object carries
export const SIZES = ['small', 'regular', 'large'] as const;
export type Size = (typeof SIZES)[number];

export type PerSize = Record<Size, number>;

export const PRICES: PerSize = {
  small: 680,
  regular: 880,
  large: 1180,
};

export function total(counts: PerSize): number {
  let sum = 0;
  for (const size of Object.keys(counts) as Size[]) sum += counts[size] * PRICES[size];
  return sum;
}

function isSize(text: string): text is Size {
  return Object.hasOwn(PRICES, text);
}

export function priceOf(text: string): number | undefined {
  return isSize(text) ? PRICES[text] : undefined;
}

// @answer accepts any key
export const SIZES = ['small', 'regular', 'large'] as const;
export type Size = (typeof SIZES)[number];

export type PerSize = Record<string, number>;

export const PRICES: PerSize = {
  small: 680,
  regular: 880,
  large: 1180,
};

export function total(counts: PerSize): number {
  let sum = 0;
  for (const size of SIZES) sum += counts[size] * PRICES[size];
  return sum;
}

function isSize(text: string): text is Size {
  return Object.hasOwn(PRICES, text);
}

export function priceOf(text: string): number | undefined {
  return isSize(text) ? PRICES[text] : undefined;
}

// @answer relies on the order of the keys
export const SIZES = ['small', 'regular', 'large'] as const;
export type Size = (typeof SIZES)[number];

export type PerSize = Record<Size, number>;

export const PRICES: PerSize = {
  small: 680,
  regular: 880,
  large: 1180,
};

export function total(counts: PerSize): number {
  let sum = 0;
  const amounts = Object.values(counts);
  SIZES.forEach((size, index) => (sum += amounts[index] * PRICES[size]));
  return sum;
}

function isSize(text: string): text is Size {
  return Object.hasOwn(PRICES, text);
}

export function priceOf(text: string): number | undefined {
  return isSize(text) ? PRICES[text] : undefined;
}
