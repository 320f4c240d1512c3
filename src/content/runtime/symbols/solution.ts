export const COST = Symbol('cost');

export class Platter {
  [COST]: number;

  constructor(
    readonly dishes: string[],
    cost: number,
  ) {
    this[COST] = cost;
  }

  *[Symbol.iterator]() {
    yield* this.dishes;
  }
}
