// @answer written another way
export type Kind = 'nothing' | 'primitive' | 'object';

export const countKeys = (value: object) => Object.keys(value).length;

export const show = (value: object | string | number | boolean | bigint | symbol) => String(value);

export const kindOf = (value: {} | null | undefined) =>
  value == null ? 'nothing' : Object(value) === value ? 'object' : 'primitive';

// @answer written from the task alone
export type Kind = 'nothing' | 'primitive' | 'object';

export function countKeys(value: object): number {
  return Object.keys(value).length;
}

export function show(value: object | string | number | boolean | bigint | symbol) {
  return String(value);
}

export function kindOf(value: {} | null | undefined): Kind {
  if (value == null) return 'nothing';
  return Object(value) === value ? 'object' : 'primitive';
}
