import { Dish } from '../../../catering/dishes';

export const MAX_SERVINGS = 200;

export class ServingsError extends RangeError {
  constructor(readonly min: number) {
    super(`Servings must be from ${min} to ${MAX_SERVINGS}`);
  }
}

export abstract class MenuItem {
  // A minifier renames classes, so each one states its name.
  static readonly className: string = 'MenuItem';

  #servings: number;

  protected constructor(
    readonly dish: Dish,
    readonly minimum: number,
  ) {
    this.#servings = minimum;
  }

  get servings(): number {
    return this.#servings;
  }

  set servings(count: number) {
    const inRange = count >= this.minimum && count <= MAX_SERVINGS;
    if (!inRange || !Number.isInteger(count)) {
      throw new ServingsError(this.minimum);
    }
    this.#servings = count;
  }

  abstract price(): number;
}
