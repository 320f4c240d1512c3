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
