const sushi = { serves: 4, allergens: ['egg', 'shrimp'] } as const;
const tempura = { serves: 8, allergens: ['shrimp', 'wheat'] } as const;
export const PLATTERS = { sushi, tempura };

type Table = typeof PLATTERS;
type Field<Key extends keyof typeof sushi> = Table[keyof Table][Key];

export type Platter = keyof Table;
export type Serves = Field<'serves'>;
export type Allergen = Field<'allergens'>[number];

export const servesOf = (platter: Platter) => PLATTERS[platter]['serves'];
