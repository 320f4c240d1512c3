// @answer writes out the allergens
export const PLATTERS = {
  sushi: { serves: 4, allergens: ['egg', 'shrimp'] },
  tempura: { serves: 8, allergens: ['shrimp', 'wheat'] },
} as const;

export type Platter = keyof typeof PLATTERS;
type Entry = (typeof PLATTERS)[Platter];
export type Serves = Entry['serves'];
export type Allergen = 'egg' | 'shrimp' | 'wheat';

export function servesOf(platter: Platter): Serves {
  return PLATTERS[platter].serves;
}

// @answer stops at the lists of allergens
export const PLATTERS = {
  sushi: { serves: 4, allergens: ['egg', 'shrimp'] },
  tempura: { serves: 8, allergens: ['shrimp', 'wheat'] },
} as const;

export type Platter = keyof typeof PLATTERS;
type Entry = (typeof PLATTERS)[Platter];
export type Serves = Entry['serves'];
export type Allergen = Entry['allergens'];

export function servesOf(platter: Platter): Serves {
  return PLATTERS[platter].serves;
}

// @answer `servesOf` takes any string
export const PLATTERS = {
  sushi: { serves: 4, allergens: ['egg', 'shrimp'] },
  tempura: { serves: 8, allergens: ['shrimp', 'wheat'] },
} as const;

export type Platter = keyof typeof PLATTERS;
type Entry = (typeof PLATTERS)[Platter];
export type Serves = Entry['serves'];
export type Allergen = Entry['allergens'][number];

export function servesOf(platter: string): Serves {
  return PLATTERS[platter as Platter].serves;
}

// @answer writes out all three types
export const PLATTERS = {
  sushi: { serves: 4, allergens: ['egg', 'shrimp'] },
  tempura: { serves: 8, allergens: ['shrimp', 'wheat'] },
} as const;
export type Platter = 'sushi' | 'tempura';
type Entry = (typeof PLATTERS)[Platter];
export type Serves = 4 | 8;
export type Allergen = 'egg' | 'shrimp' | 'wheat';
export function servesOf(platter: Platter): Serves {
  return PLATTERS[platter].serves;
}
