export type WithoutLast<T> = T;

export function concat(first: unknown[], second: unknown[]) {
  return [...first, ...second];
}

export function withFirst(action: unknown, first: unknown) {}
