export const COST: unique symbol = Symbol.for('kitchen.cost');

export class Platter implements Iterable<string> {
  [COST] = 0;
  dishes: string[];

  constructor(dishes: string[], cost: number) {
    this.dishes = dishes;
    this[COST] = cost;
  }

  [Symbol.iterator](): Iterator<string> {
    return this.dishes.values();
  }
}

// @answer written from the task alone
export const COST: unique symbol = Symbol.for('cost');

export class Platter implements Iterable<string> {
  readonly [COST]: number;

  constructor(
    readonly dishes: readonly string[],
    cost: number,
  ) {
    this[COST] = cost;
  }

  [Symbol.iterator]() {
    return this.dishes.values();
  }
}
