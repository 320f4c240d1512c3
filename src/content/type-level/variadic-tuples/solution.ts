export type WithoutLast<T> = T extends readonly [...infer Rest, unknown]
  ? Rest
  : [];

export function concat<
  First extends readonly unknown[],
  Second extends readonly unknown[],
>(
  first: readonly [...First],
  second: readonly [...Second],
): [...First, ...Second] {
  return [...first, ...second];
}

export function withFirst<First, Rest extends unknown[], Value>(
  action: (first: First, ...rest: Rest) => Value,
  first: First,
): (...rest: Rest) => Value {
  return (...rest) => action(first, ...rest);
}
