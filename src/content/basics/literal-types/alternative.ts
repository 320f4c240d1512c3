export type Size = 'large' | 'medium' | 'small';

export const SIZES: readonly ['small', 'medium', 'large'] = ['small', 'medium', 'large'];

export const serves = (size: Size) => (SIZES.indexOf(size) + 1) * 4;

// @answer written from the task alone
export const SIZES: readonly ['small', 'medium', 'large'] = ['small', 'medium', 'large'];

export type Size = 'large' | 'medium' | 'small';

export const serves = (size: Size) => (size === 'small' ? 4 : size === 'medium' ? 8 : 12);
