type List = ReadonlyArray<unknown>;

export type Item<T> = T extends List ? T[number] : T;

export type IsList<T> = { value: T } extends { value: List } ? true : false;

export function countOf<T>(field: T, wanted: Item<T>) {
  const items: List = Array.isArray(field) ? field : [field];
  return items.reduce<number>((count, item) => count + Number(item === wanted), 0);
}
