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
