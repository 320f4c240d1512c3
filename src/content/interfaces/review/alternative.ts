// @answer written another way
export type Ingredient = {
  readonly code: string;
  readonly name: string;
  grams: number;
  readonly costYen: number;
  shelf: 'dry' | 'fridge' | 'freezer';
  origin?: string | undefined;
};

export type Batch = Ingredient & { readonly supplier: string };

export const gramsByShelf = (items: readonly Pick<Ingredient, 'shelf' | 'grams'>[]) => {
  const on = (shelf: string) =>
    items.filter((item) => item.shelf === shelf).reduce((sum, item) => sum + item.grams, 0);
  return { dry: on('dry'), fridge: on('fridge'), freezer: on('freezer') };
};

export const costBySupplier = (batches: readonly Batch[]) =>
  batches.reduce<Record<string, number | undefined>>(
    (costs, batch) => ({
      ...costs,
      [batch.supplier]: (costs[batch.supplier] ?? 0) + batch.costYen,
    }),
    {},
  );

export function toPublic({ name, origin }: Ingredient) {
  const shown: { name: string; origin?: string } = { name };
  if (origin !== undefined) shown.origin = origin;
  return shown;
}

// @answer written from the task alone
interface Stored {
  shelf: 'dry' | 'fridge' | 'freezer';
  grams: number;
}

export interface Ingredient extends Stored {
  readonly code: string;
  name: string;
  costYen: number;
  origin?: string | undefined;
}

export type Batch = Ingredient & { supplier: string };

export function gramsByShelf(items: Stored[]) {
  const totals = { dry: 0, fridge: 0, freezer: 0 };
  items.forEach(({ shelf, grams }) => (totals[shelf] += grams));
  return totals;
}

export function costBySupplier(batches: Batch[]) {
  const totals: { [supplier: string]: number | undefined } = {};
  for (const { supplier, costYen } of batches) totals[supplier] = (totals[supplier] ?? 0) + costYen;
  return totals;
}

export function toPublic({ name, origin }: Ingredient) {
  if (origin === undefined) return { name };
  return { name, origin };
}
