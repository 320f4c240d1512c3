// @answer uses another string key
export const PACKED = 'kitchenPacked';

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

// @answer takes a false mark for packed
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
      if (!(PACKED in order)) yield order;
    }
  }
}

// @answer gives every order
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
      yield order;
    }
  }
}
