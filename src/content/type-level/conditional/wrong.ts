// @answer misses readonly arrays
export type Item<T> = T extends (infer Element)[] ? Element : T;

export type IsList<T> = [T] extends [readonly unknown[]] ? true : false;

export function countOf<T>(field: T, wanted: Item<T>): number {
  const items: unknown[] = [field].flat();
  return items.filter((item) => item === wanted).length;
}

// @answer `IsList` distributes
export type Item<T> = T extends readonly (infer Element)[] ? Element : T;

export type IsList<T> = T extends readonly unknown[] ? true : false;

export function countOf<T>(field: T, wanted: Item<T>): number {
  const items: unknown[] = [field].flat();
  return items.filter((item) => item === wanted).length;
}

// @answer unwraps every level
export type Item<T> = T extends readonly (infer Element)[] ? Item<Element> : T;

export type IsList<T> = [T] extends [readonly unknown[]] ? true : false;

export function countOf<T>(field: T, wanted: Item<T>): number {
  const items: unknown[] = [field].flat();
  return items.filter((item) => item === wanted).length;
}

// @answer takes any iterable for an array
export type Item<T> = T extends Iterable<infer Element> ? Element : T;

export type IsList<T> = [T] extends [readonly unknown[]] ? true : false;

export function countOf<T>(field: T, wanted: Item<T>): number {
  const items: unknown[] = [field].flat();
  return items.filter((item) => item === wanted).length;
}
