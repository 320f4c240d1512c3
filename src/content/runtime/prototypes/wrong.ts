// @answer links the prototype without running the constructor
export class Dish {
  constructor(
    readonly title: string,
    readonly yen: number,
  ) {
    if (yen < 0) throw new RangeError('Negative price');
  }

  label(): string {
    return `${this.title} ¥${this.yen}`;
  }

  withPrice(yen: number): Dish {
    return Object.setPrototypeOf({ title: this.title, yen }, Dish.prototype) as Dish;
  }
}

export function revive(json: string): Dish {
  const data: unknown = JSON.parse(json);
  if (
    typeof data === 'object' &&
    data !== null &&
    'title' in data &&
    typeof data.title === 'string' &&
    'yen' in data &&
    typeof data.yen === 'number'
  ) {
    return new Dish(data.title, data.yen);
  }
  throw new TypeError('Not a dish');
}

// @answer keeps label as a field
export class Dish {
  constructor(
    readonly title: string,
    readonly yen: number,
  ) {
    if (yen < 0) throw new RangeError('Negative price');
  }

  label = (): string => `${this.title} ¥${this.yen}`;

  withPrice(yen: number): Dish {
    return new Dish(this.title, yen);
  }
}

export function revive(json: string): Dish {
  const data: unknown = JSON.parse(json);
  if (
    typeof data === 'object' &&
    data !== null &&
    'title' in data &&
    typeof data.title === 'string' &&
    'yen' in data &&
    typeof data.yen === 'number'
  ) {
    return new Dish(data.title, data.yen);
  }
  throw new TypeError('Not a dish');
}

// @answer throws a plain Error
export class Dish {
  constructor(
    readonly title: string,
    readonly yen: number,
  ) {
    if (yen < 0) throw new RangeError('Negative price');
  }

  label(): string {
    return `${this.title} ¥${this.yen}`;
  }

  withPrice(yen: number): Dish {
    return new Dish(this.title, yen);
  }
}

export function revive(json: string): Dish {
  const data: unknown = JSON.parse(json);
  if (
    typeof data === 'object' &&
    data !== null &&
    'title' in data &&
    typeof data.title === 'string' &&
    'yen' in data &&
    typeof data.yen === 'number'
  ) {
    return new Dish(data.title, data.yen);
  }
  throw new Error('Not a dish');
}
