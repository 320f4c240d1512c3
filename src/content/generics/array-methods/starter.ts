export const ALLERGENS = ['egg', 'milk', 'wheat'] as const;
export type Allergen = (typeof ALLERGENS)[number];

type Order = { ward: string; boxes: number; paidYen?: number };
type Counts = Record<string, number | undefined>;

export function knownAllergens(words: readonly string[]) {
  return words;
}

export function payments(orders: readonly Order[]) {
  return orders.map((order) => order.paidYen);
}

export function boxesByWard(orders: readonly Order[]): Counts {
  return {};
}
