export type Item<T> = T;

export type IsList<T> = boolean;

export function countOf<T>(field: T, wanted: Item<T>): number {
  const items: unknown[] = [field].flat();
  return items.filter((item) => item === wanted).length;
}
