export const ALLERGENS = ['egg', 'milk', 'wheat'] as const;
export type Allergen = (typeof ALLERGENS)[number];

type Order = { ward: string; boxes: number; paidYen?: number };
type Counts = Record<string, number | undefined>;

function isAllergen(word: string): word is Allergen {
  return ALLERGENS.some((allergen) => allergen === word);
}

export function knownAllergens(words: readonly string[]) {
  return words.filter(isAllergen);
}

export function payments(orders: readonly Order[]) {
  return orders
    .map((order) => order.paidYen)
    .filter((yen) => yen !== undefined);
}

export function boxesByWard(orders: readonly Order[]): Counts {
  return orders.reduce<Counts>((counts, { ward, boxes }) => {
    counts[ward] = (counts[ward] ?? 0) + boxes;
    return counts;
  }, {});
}
