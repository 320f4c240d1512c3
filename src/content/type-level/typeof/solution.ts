export const PLATTERS = {
  sushi: { serves: 4, allergens: ['egg', 'shrimp'] },
  tempura: { serves: 8, allergens: ['shrimp', 'wheat'] },
} as const;

export type Platter = keyof typeof PLATTERS;
type Entry = (typeof PLATTERS)[Platter];
export type Serves = Entry['serves'];
export type Allergen = Entry['allergens'][number];

export function servesOf(platter: Platter): Serves {
  return PLATTERS[platter].serves;
}
