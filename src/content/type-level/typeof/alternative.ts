const sushi = { serves: 4, allergens: ['egg', 'shrimp'] } as const;
const tempura = { serves: 8, allergens: ['shrimp', 'wheat'] } as const;
export const PLATTERS = { sushi, tempura };

type Table = typeof PLATTERS;
type Field<Key extends keyof typeof sushi> = Table[keyof Table][Key];

export type Platter = keyof Table;
export type Serves = Field<'serves'>;
export type Allergen = Field<'allergens'>[number];

export const servesOf = (platter: Platter) => PLATTERS[platter]['serves'];

// @answer written from the task alone
export const PLATTERS = {
  sushi: { serves: 4, allergens: ['egg', 'shrimp'] },
  tempura: { serves: 8, allergens: ['shrimp', 'wheat'] },
} as const satisfies Record<string, { serves: number; allergens: readonly string[] }>;

type Menu = typeof PLATTERS;
export type Platter = keyof Menu;
export type Serves = { [P in Platter]: Menu[P]['serves'] }[Platter];
export type Allergen = Menu[Platter] extends { allergens: readonly (infer A)[] } ? A : never;

export const servesOf = <P extends Platter>(platter: P): Menu[P]['serves'] =>
  PLATTERS[platter].serves;
