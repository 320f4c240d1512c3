// @answer works the amounts out once
export enum Category {
  Bento = 'bento',
  Platter = 'platter',
  Drink = 'drink',
}

export interface Dish {
  readonly id: string;
  readonly name: { en: string; ja: string };
  readonly category: Category;
  readonly yen: number;
}

export interface Line {
  readonly dish: Dish;
  readonly count: number;
}

export function changeCount(
  lines: readonly Line[],
  dish: Dish,
  by: number,
): Line[] {
  const matches = (line: Line) => line.dish.id === dish.id;
  const all = lines.some(matches)
    ? lines
    : [...lines, { dish, count: 0 }];
  return all
    .map((line) =>
      matches(line) ? { ...line, count: line.count + by } : line,
    )
    .filter((line) => line.count > 0);
}

function sumOf(lines: readonly Line[]): number {
  let sum = 0;
  for (const { dish, count } of lines) sum += dish.yen * count;
  return sum;
}

export interface Handover {
  feeFor(lines: readonly Line[]): number;
}

export class Pickup implements Handover {
  feeFor(): number {
    return 0;
  }
}

export class Delivery implements Handover {
  feeFor(lines: readonly Line[]): number {
    const food = lines.filter(
      ({ dish }) => dish.category !== Category.Drink,
    );
    return lines.length === 0 || sumOf(food) >= 5000 ? 0 : 500;
  }
}

export class Order {
  readonly subtotal;
  readonly fee;

  constructor(lines: ReadonlyArray<Line>, handover: Handover) {
    this.subtotal = sumOf(lines);
    this.fee = handover.feeFor(lines);
  }

  get total(): number {
    return this.subtotal + this.fee;
  }
}

// @answer written from the task alone
export enum Category {
  Bento = 'bento',
  Platter = 'platter',
  Drink = 'drink',
}

export type Dish = Readonly<{ id: string; name: Record<'en' | 'ja', string>; category: Category; yen: number }>;
export type Line = Readonly<{ dish: Dish; count: number }>;

export function changeCount(lines: readonly Line[], dish: Dish, by: number): readonly Line[] {
  const next = [...lines];
  const index = next.findIndex((line) => line.dish.id === dish.id);
  if (index < 0) next.push({ dish, count: by });
  else next[index] = { dish, count: (lines[index]?.count ?? 0) + by };
  return next.filter((line) => line.count > 0);
}

const sum = (lines: readonly Line[]) => lines.reduce((yen, line) => yen + line.dish.yen * line.count, 0);

export interface Handover {
  feeFor: (lines: readonly Line[]) => number;
}

export class Pickup implements Handover {
  feeFor() {
    return 0;
  }
}

export class Delivery implements Handover {
  feeFor(lines: readonly Line[]) {
    const food = lines.filter((line) => line.dish.category !== Category.Drink);
    return lines.length === 0 || sum(food) >= 5000 ? 0 : 500;
  }
}

export class Order {
  readonly subtotal: number;
  readonly fee: number;
  readonly total: number;

  constructor(lines: readonly Line[], handover: Handover) {
    this.subtotal = sum(lines);
    this.fee = handover.feeFor(lines);
    this.total = this.subtotal + this.fee;
  }
}
