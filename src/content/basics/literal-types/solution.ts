export const SIZES = ['small', 'medium', 'large'] as const;

export type Size = (typeof SIZES)[number];

export function serves(size: Size): number {
  if (size === 'small') return 4;
  return size === 'medium' ? 8 : 12;
}
