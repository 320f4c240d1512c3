export type Kind = 'nothing' | 'primitive' | 'object';

export function countKeys(value: {}): number {
  return Object.keys(value).length;
}

export function show(value: Object): String {
  return String(value);
}

export function kindOf(value: Object): Kind {
  return 'object';
}
