export const COST = 'cost';

export class Platter {
  [COST]: number;

  constructor(
    readonly dishes: string[],
    cost: number,
  ) {
    this[COST] = cost;
  }
}
