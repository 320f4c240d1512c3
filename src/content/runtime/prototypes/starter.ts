export class Dish {
  constructor(
    readonly title: string,
    readonly yen: number,
  ) {
    if (yen < 0) throw new RangeError('Negative price');
  }

  label = (): string => `${this.title} ¥${this.yen}`;

  withPrice(yen: number): Dish {
    return { ...this, yen };
  }
}

export function revive(json: string): Dish {
  return JSON.parse(json);
}
