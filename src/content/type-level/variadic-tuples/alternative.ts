// @answer written another way
export type WithoutLast<T extends readonly unknown[]> = T extends readonly [
  ...infer Start,
  infer _End,
]
  ? readonly [...Start]
  : [];

export const concat = <const A extends readonly unknown[], const B extends readonly unknown[]>(
  a: A,
  b: B,
) => [...a, ...b] as const;

export const withFirst =
  <A, B extends readonly unknown[], R>(action: (...args: [A, ...B]) => R, first: NoInfer<A>) =>
  (...rest: B) =>
    action(first, ...rest);

// @answer written from the task alone
export type WithoutLast<T> = T extends readonly [...infer Front, unknown] ? Front : [];

export function concat<A extends unknown[], B extends unknown[]>(
  first: readonly [...A],
  second: readonly [...B],
): [...A, ...B] {
  return [...first, ...second];
}

export function withFirst<First, Rest extends unknown[], Out>(
  action: (first: First, ...rest: Rest) => Out,
  first: First,
) {
  return (...rest: Rest) => action(first, ...rest);
}
