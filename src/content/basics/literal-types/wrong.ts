// @answer makes `SIZES` an array, not a tuple
export const SIZES: readonly ('small' | 'medium' | 'large')[] = ['small', 'medium', 'large'];

export type Size = (typeof SIZES)[number];

export function serves(size: Size): number {
  if (size === 'small') return 4;
  return size === 'medium' ? 8 : 12;
}

// @answer makes a tuple that can be changed
export const SIZES = ['small', 'medium', 'large'] as ['small', 'medium', 'large'];

export type Size = (typeof SIZES)[number];

export function serves(size: Size): number {
  if (size === 'small') return 4;
  return size === 'medium' ? 8 : 12;
}

// @answer lets `serves` take any string
export const SIZES = ['small', 'medium', 'large'] as const;

export type Size = (typeof SIZES)[number];

export function serves(size: string): number {
  if (size === 'small') return 4;
  return size === 'medium' ? 8 : 12;
}
