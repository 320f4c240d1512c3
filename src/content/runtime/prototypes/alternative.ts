export class Dish {
  constructor(
    public title: string,
    public yen: number,
  ) {}

  label() {
    return this.title + ' ¥' + this.yen;
  }
}

export const withPrice = <D extends Dish>(dish: D, yen: number): D => {
  const copy = { ...dish, yen };
  Reflect.setPrototypeOf(copy, Reflect.getPrototypeOf(dish));
  return copy;
};

// @answer written from the task alone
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
  const copy = Object.create(Object.getPrototypeOf(dish));
  Object.assign(copy, dish);
  copy.yen = yen;
  return copy as T;
}
