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

// @answer written from the task alone
export const PACKED = Symbol();

export interface Order {
  id: number;
  packed: string;
  [PACKED]?: boolean;
}

export function markPacked(order: Order): void {
  order[PACKED] = true;
}

export class PackingList {
  constructor(private readonly orders: readonly Order[]) {}

  [Symbol.iterator]() {
    return this.orders.filter((order) => !order[PACKED]).values();
  }
}
