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
  constructor(
    private readonly lines: readonly Line[],
    private readonly handover: Handover,
  ) {}

  get subtotal(): number {
    return sumOf(this.lines);
  }

  get fee(): number {
    return this.handover.feeFor(this.lines);
  }

  get total(): number {
    return this.subtotal + this.fee;
  }
}

// @filename: menu.json
[
  {
    "id": "salmon",
    "name": { "en": "Salmon bento", "ja": "鮭弁当" },
    "category": "bento",
    "yen": 980
  },
  {
    "id": "karaage",
    "name": { "en": "Karaage bento", "ja": "唐揚げ弁当" },
    "category": "bento",
    "yen": 900
  },
  {
    "id": "sushi",
    "name": { "en": "Sushi platter", "ja": "寿司の盛り合わせ" },
    "category": "platter",
    "yen": 4200
  },
  {
    "id": "tea",
    "name": { "en": "Green tea", "ja": "緑茶" },
    "category": "drink",
    "yen": 160
  }
]
