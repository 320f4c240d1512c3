export const PLATTERS = {
  sushi: { serves: 4, allergens: ['egg', 'shrimp'] },
  tempura: { serves: 8, allergens: ['shrimp', 'wheat'] },
};

export type Platter = string;
export type Serves = number;
export type Allergen = string;

export function servesOf(platter: Platter): Serves {
  return platter === 'sushi'
    ? PLATTERS.sushi.serves
    : PLATTERS.tempura.serves;
}
