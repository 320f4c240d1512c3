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
