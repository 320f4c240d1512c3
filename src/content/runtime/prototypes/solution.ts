export class Dish {
  constructor(
    public title: string,
    public yen: number,
  ) {}

  label(): string {
    return `${this.title} ¥${this.yen}`;
  }
}

export function withPrice<T extends Dish>(dish: T, yen: number): T {
  const copy: T = Object.create(Object.getPrototypeOf(dish));
  return Object.assign(copy, dish, { yen });
}
