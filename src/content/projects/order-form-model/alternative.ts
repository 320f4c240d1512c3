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
