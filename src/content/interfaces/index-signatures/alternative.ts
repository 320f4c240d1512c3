export type Tally = Partial<Record<string, number>>;

export const tally = (dishes: readonly string[]): Tally =>
  Object.fromEntries(dishes.map((dish) => [dish, dishes.filter((other) => other === dish).length]));
