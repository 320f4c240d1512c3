export type Size = 'large' | 'medium' | 'small';

export const SIZES: readonly ['small', 'medium', 'large'] = ['small', 'medium', 'large'];

export const serves = (size: Size) => (SIZES.indexOf(size) + 1) * 4;
