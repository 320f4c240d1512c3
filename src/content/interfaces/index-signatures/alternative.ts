export type Tally = Partial<Record<string, number>>;

export const tally = (dishes: readonly string[]): Tally =>
  Object.fromEntries(dishes.map((dish) => [dish, dishes.filter((other) => other === dish).length]));

// @answer written from the task alone
export type Tally = Partial<Record<string, number>>;

export const tally = (dishes: readonly string[]) =>
  dishes.reduce((counts, dish) => ({ ...counts, [dish]: (counts[dish] ?? 0) + 1 }), {} as Tally);

// @answer has read-only entries
export interface Tally {
  readonly [dish: string]: number | undefined;
}

export function tally(dishes: string[]): Tally {
  const counts: Record<string, number> = {};
  for (const dish of dishes) {
    counts[dish] = (counts[dish] ?? 0) + 1;
  }
  return counts;
}
