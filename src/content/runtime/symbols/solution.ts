export const PACKED = Symbol('packed');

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

  *[Symbol.iterator]() {
    for (const order of this.orders) {
      if (!order[PACKED]) yield order;
    }
  }
}
