// @answer tests each property in turn
export class Dish {
  constructor(
    readonly title: string,
    readonly yen: number,
  ) {
    if (yen < 0) throw new RangeError('Negative price');
  }
  label() {
    return this.title + ' ¥' + this.yen;
  }
  withPrice(yen: number) {
    return new Dish(this.title, yen);
  }
}

export const revive = (json: string) => {
  const data: unknown = JSON.parse(json);
  if (!(data instanceof Object && 'title' in data && 'yen' in data)) throw new TypeError();
  const { title, yen } = data;
  if (typeof title !== 'string') throw new TypeError('title');
  if (typeof yen !== 'number') throw new TypeError('yen');
  return new Dish(title, yen);
};

// @answer written from the task alone
export class Dish {
  constructor(
    readonly title: string,
    readonly yen: number,
  ) {
    if (yen < 0) throw new RangeError('Negative price');
  }

  label() {
    return `${this.title} ¥${this.yen}`;
  }

  withPrice(yen: number): Dish {
    return new Dish(this.title, yen);
  }
}

export function revive(json: string): Dish {
  const data: unknown = JSON.parse(json);
  if (data instanceof Object && 'title' in data && 'yen' in data) {
    const { title, yen } = data;
    if (typeof title === 'string' && typeof yen === 'number') return new Dish(title, yen);
  }
  throw new TypeError('Not a dish');
}
