export type Item<T> = T extends readonly (infer Element)[]
  ? Element
  : T;

export type IsList<T> = [T] extends [readonly unknown[]] ? true : false;

export function countOf<T>(field: T, wanted: Item<T>): number {
  const items: unknown[] = [field].flat();
  return items.filter((item) => item === wanted).length;
}
