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
    const response = await fetch('menu.json');
    if (!response.ok) throw new Error(`Status ${response.status}`);
    return menuSchema.parse(await response.json());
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

// @filename: styles.css
body {
  max-width: 26rem;
  margin: 0 auto;
  padding: 1rem;
  background: #fbf8f1;
  color: #26221c;
  font: 1rem/1.5 system-ui, sans-serif;
}
h1 { margin: 0; font-size: 1.4rem; }
h2 { margin: 1rem 0 0.4rem; font-size: 1rem; }
ul { margin: 0; padding: 0; list-style: none; }
button {
  padding: 0.5rem 0.8rem;
  border: 1px solid #8a8172;
  border-radius: 0.4rem;
  background: white;
  color: inherit;
  font: inherit;
  cursor: pointer;
}
button:disabled { opacity: 0.5; cursor: default; }
:is(.menu, .basket) button {
  display: flex;
  justify-content: space-between;
  width: 100%;
  margin-bottom: 0.3rem;
}
.menu button::after { content: '+' / ''; }
.basket button::after { content: '−' / ''; }
label { display: block; margin-top: 1rem; }
.total { font-size: 1.4rem; font-weight: bold; }
.language { float: right; padding-block: 0.2rem; }
.send { background: #24466b; color: white; }
.stamp {
  display: inline-block;
  width: 2.2rem;
  margin-left: 0.8rem;
  border: 2px solid;
  border-radius: 50%;
  color: #b3261e;
  line-height: 2.2rem;
  text-align: center;
  opacity: 0;
}
[role='alert'] { color: #b3261e; }
