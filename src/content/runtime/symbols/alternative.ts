// @answer returns an array's iterator
export const PACKED: unique symbol = Symbol();

export type Order = { id: number; packed: string; [PACKED]?: boolean };

export const markPacked = (order: Order) => {
  order[PACKED] = true;
};

export class PackingList implements Iterable<Order> {
  constructor(private readonly orders: readonly Order[]) {}
  [Symbol.iterator](): Iterator<Order> {
    return this.orders.filter((order) => order[PACKED] !== true).values();
  }
}
