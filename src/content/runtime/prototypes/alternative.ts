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
