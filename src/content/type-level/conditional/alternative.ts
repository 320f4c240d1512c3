type List = ReadonlyArray<unknown>;

export type Item<T> = T extends List ? T[number] : T;

export type IsList<T> = { value: T } extends { value: List } ? true : false;

export function countOf<T>(field: T, wanted: Item<T>) {
  const items: List = Array.isArray(field) ? field : [field];
  return items.reduce<number>((count, item) => count + Number(item === wanted), 0);
}

// @answer written from the task alone
export type Item<T> = T extends readonly any[] ? T[number] : T;

export type IsList<T> = [T] extends [ReadonlyArray<any>] ? true : false;

export function countOf<T>(field: T, wanted: Item<T>): number {
  const items: unknown[] = [field].flat();
  return items.filter((item) => item === wanted).length;
}

// @answer has any[] in a condition
export type Item<T> = T extends ReadonlyArray<infer U> ? U : T;
export type IsList<T> = [T] extends [readonly any[]] ? true : false;
export function countOf<T>(field: T, wanted: Item<T>): number {
  const items: unknown[] = [field].flat();
  return items.filter((item) => item === wanted).length;
}
