export type Kind = 'nothing' | 'primitive' | 'object';

export const countKeys = (value: object) => Object.keys(value).length;

export const show = (value: object | string | number | boolean | bigint | symbol) => String(value);

export const kindOf = (value: {} | null | undefined) =>
  value == null ? 'nothing' : Object(value) === value ? 'object' : 'primitive';
