// @answer changes the original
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
  return Object.assign(dish, { yen });
}

// @answer asserts that a new `Dish` is the subclass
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
  return new Dish(dish.title, yen) as T;
}

// @answer inherits from the original instead of copying it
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
  const copy: T = Object.create(dish);
  copy.yen = yen;
  return copy;
}

// @answer calls the constructor with the arguments of `Dish`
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
  const Class = dish.constructor as new (title: string, yen: number) => T;
  return new Class(dish.title, yen);
}
