// @answer written another way
export interface Shelf<T> {
  take: () => T | undefined;
  put: (item: T) => void;
}

export type Outlet<T> = { take(): T | undefined };
export type Inlet<T> = { readonly put: Shelf<T>['put'] };

export const moveAll = <To, From extends To>(from: Outlet<From>, to: Inlet<To>) => {
  for (let item = from.take(); item !== undefined; item = from.take()) to.put(item);
};

export const withTea = (dishes: ReadonlyArray<{ name: string }>) => dishes.concat({ name: 'Tea' });

// @answer written from the task alone
export interface Shelf<T> extends Outlet<T>, Inlet<T> {}

export type Outlet<out T> = { take(): T | undefined };
export type Inlet<in T> = { put(item: T): void };

export function moveAll<To, From extends To>(from: Outlet<From>, to: Inlet<To>): void {
  for (let item = from.take(); item !== undefined; item = from.take()) to.put(item);
}

type Dish = { name: string };

export function withTea(dishes: readonly Dish[]): Dish[] {
  return dishes.concat({ name: 'Tea' });
}
