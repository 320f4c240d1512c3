// @answer keeps a string key, and hides it with `toJSON`
export const COST = 'cost';

export class Platter {
  [COST]: number;

  constructor(
    readonly dishes: string[],
    cost: number,
  ) {
    this[COST] = cost;
  }

  toJSON() {
    return { dishes: this.dishes };
  }

  *[Symbol.iterator]() {
    yield* this.dishes;
  }
}

// @answer yields the whole array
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
    yield this.dishes;
  }
}

// @answer empties the platter as it goes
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
    while (this.dishes.length > 0) yield this.dishes.shift()!;
  }
}

// @answer also keeps the cost as a private field
export const COST = Symbol('cost');

export class Platter {
  [COST]: number;

  constructor(
    readonly dishes: string[],
    private cost: number,
  ) {
    this[COST] = cost;
  }

  *[Symbol.iterator]() {
    yield* this.dishes;
  }
}
