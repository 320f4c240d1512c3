// @answer written another way
export const ALLERGENS = ['egg', 'milk', 'wheat'] as const;
export type Allergen = (typeof ALLERGENS)[number];

type Order = { ward: string; boxes: number; paidYen?: number };
type Counts = Record<string, number | undefined>;

export const knownAllergens = (words: readonly string[]): readonly Allergen[] =>
  words.flatMap((word) => ALLERGENS.filter((allergen) => allergen === word));

export const payments = (orders: readonly Order[]) =>
  orders.flatMap(({ paidYen }) => paidYen ?? []);

export const boxesByWard = (orders: readonly Order[]) =>
  orders.reduce(
    (counts: Counts, { ward, boxes }) => ({ ...counts, [ward]: (counts[ward] ?? 0) + boxes }),
    {},
  );

// @answer written from the task alone
export const ALLERGENS = ['egg', 'milk', 'wheat'] as const;
export type Allergen = (typeof ALLERGENS)[number];

type Order = { ward: string; boxes: number; paidYen?: number };
type Counts = Record<string, number | undefined>;

export function knownAllergens(words: readonly string[]) {
  return words.flatMap((word) => ALLERGENS.filter((allergen) => allergen === word));
}

export function payments(orders: readonly Order[]) {
  return orders.map((order) => order.paidYen).filter((yen) => typeof yen === 'number');
}

export function boxesByWard(orders: readonly Order[]): Counts {
  return orders.reduce(
    (sums: Counts, { ward, boxes }) => ({ ...sums, [ward]: (sums[ward] ?? 0) + boxes }),
    {},
  );
}
