export interface Outlet<out T> {
  take: () => T | undefined;
}

export interface Inlet<in T> {
  put: (item: T) => void;
}

export interface Shelf<T> extends Outlet<T>, Inlet<T> {}

export function moveAll<T>(from: Outlet<T>, to: Inlet<T>): void {
  let item = from.take();
  while (item !== undefined) {
    to.put(item);
    item = from.take();
  }
}

type Dish = { name: string };

export function withTea(dishes: readonly Dish[]): Dish[] {
  return [...dishes, { name: 'Tea' }];
}
