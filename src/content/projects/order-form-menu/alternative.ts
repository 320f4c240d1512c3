// @answer passes the schema's error on
import { z } from 'zod';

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

const menuSchema = z.array(
  z.object({
    id: z.string(),
    name: z.object({ en: z.string(), ja: z.string() }),
    category: z.enum(Category),
    yen: z.number().int().min(0),
  }),
);

export class MenuError extends Error {}

export async function loadMenu(): Promise<Dish[]> {
  try {
    const response = await fetch('/menu.json');
    if (!response.ok) throw new Error(`Status ${response.status}`);
    const result = menuSchema.safeParse(await response.json());
    if (result.success) return result.data;
    throw result.error;
  } catch (cause) {
    throw new MenuError('The menu could not be loaded', { cause });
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

// @answer written from the task alone
import { z } from 'zod';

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

export class MenuError extends Error {}

const Menu = z.array(z.object({ id: z.string(), name: z.object({ en: z.string(), ja: z.string() }), category: z.enum(Category), yen: z.int().nonnegative() }));

export async function loadMenu(): Promise<Dish[]> {
  try {
    const response = await fetch('./menu.json');
    if (!response.ok) throw new Error(`Status ${response.status}`);
    return Menu.parse(await response.json());
  } catch (cause) {
    throw new MenuError('No menu', { cause });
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
