// @answer takes every falsy value for nothing
export type Kind = 'nothing' | 'primitive' | 'object';

export function countKeys(value: object): number {
  return Object.keys(value).length;
}

export function show(value: {}): string {
  return String(value);
}

export function kindOf(value: unknown): Kind {
  if (!value) return 'nothing';
  if (typeof value === 'object' || typeof value === 'function') {
    return 'object';
  }
  return 'primitive';
}

// @answer forgets functions
export type Kind = 'nothing' | 'primitive' | 'object';

export function countKeys(value: object): number {
  return Object.keys(value).length;
}

export function show(value: {}): string {
  return String(value);
}

export function kindOf(value: unknown): Kind {
  if (value === null || value === undefined) return 'nothing';
  if (typeof value === 'object') {
    return 'object';
  }
  return 'primitive';
}

// @answer takes the braces to mean an object
export type Kind = 'nothing' | 'primitive' | 'object';

export function countKeys(value: {}): number {
  return Object.keys(value).length;
}

export function show(value: {}): string {
  return String(value);
}

export function kindOf(value: unknown): Kind {
  if (value === null || value === undefined) return 'nothing';
  if (typeof value === 'object' || typeof value === 'function') {
    return 'object';
  }
  return 'primitive';
}

// @answer keeps the capital Object
export type Kind = 'nothing' | 'primitive' | 'object';

export function countKeys(value: object): number {
  return Object.keys(value).length;
}

export function show(value: Object): string {
  return String(value);
}

export function kindOf(value: unknown): Kind {
  if (value === null || value === undefined) return 'nothing';
  if (typeof value === 'object' || typeof value === 'function') {
    return 'object';
  }
  return 'primitive';
}

// @answer misses objects with no prototype
export type Kind = 'nothing' | 'primitive' | 'object';

export function countKeys(value: object): number {
  return Object.keys(value).length;
}

export function show(value: {}): string {
  return String(value);
}

export function kindOf(value: unknown): Kind {
  if (value === null || value === undefined) return 'nothing';
  if (value instanceof Object) {
    return 'object';
  }
  return 'primitive';
}
