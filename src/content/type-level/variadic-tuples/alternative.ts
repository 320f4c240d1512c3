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
