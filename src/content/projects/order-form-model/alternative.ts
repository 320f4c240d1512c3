// @answer written another way
export enum Category {
  Drink = 'drink',
  Bento = 'bento',
  Platter = 'platter',
}

export type Dish = Readonly<{
  id: string;
  name: Readonly<Record<'en' | 'ja', string>>;
  category: Category;
  yen: number;
}>;
export type Line = Readonly<{ dish: Dish; count: number }>;

export const changeCount = (lines: readonly Line[], dish: Dish, by: number): readonly Line[] => {
  const byId = new Map(lines.map((line) => [line.dish.id, line]));
  const count = (byId.get(dish.id)?.count ?? 0) + by;
  if (count > 0) byId.set(dish.id, { dish, count });
  else byId.delete(dish.id);
  return [...byId.values()];
};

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
