export const SIZES = ['small', 'medium', 'large'];

export type Size = string;

export function serves(size: Size): number {
  if (size === 'small') return 4;
  return size === 'medium' ? 8 : 12;
}
