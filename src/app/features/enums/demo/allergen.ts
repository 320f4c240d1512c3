import { AllergenName, Dish } from '../../../catering/dishes';

export enum Allergen {
  None = 0,
  Egg = 1 << 0,
  Milk = 1 << 1,
  Wheat = 1 << 2,
  Buckwheat = 1 << 3,
  Shrimp = 1 << 4,
}

export const FLAGS: Record<AllergenName, Allergen> = {
  egg: Allergen.Egg,
  milk: Allergen.Milk,
  wheat: Allergen.Wheat,
  buckwheat: Allergen.Buckwheat,
  shrimp: Allergen.Shrimp,
};

export function overlaps(a: Allergen, b: Allergen): boolean {
  return (a & b) !== 0;
}

export function toggle(set: Allergen, flag: Allergen): Allergen {
  return set ^ flag;
}

export function isSafe(dish: Dish, avoided: Allergen): boolean {
  const contained = dish.allergens.reduce<Allergen>(
    (set, name) => set | FLAGS[name],
    Allergen.None,
  );
  return !overlaps(contained, avoided);
}

/** Spells a set as code, such as "Egg | Milk". */
export function spell(set: Allergen): string {
  const names = Object.values(FLAGS)
    .filter((flag) => overlaps(set, flag))
    .map((flag) => Allergen[flag]);
  return names.join(' | ') || Allergen[Allergen.None];
}
