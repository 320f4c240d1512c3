export interface Shelf<T> {
  take: () => T | undefined;
  put: (item: T) => void;
}

export type Outlet<T> = Shelf<T>;
export type Inlet<T> = Shelf<T>;

export function moveAll<T>(from: Shelf<T>, to: Shelf<T>): void {
  let item = from.take();
  while (item !== undefined) {
    to.put(item);
    item = from.take();
  }
}

type Dish = { name: string };

export function withTea(dishes: Dish[]): Dish[] {
  dishes.push({ name: 'Tea' });
  return dishes;
}
