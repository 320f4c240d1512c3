// @answer always writes an origin
type Shelf = 'dry' | 'fridge' | 'freezer';

interface Stored {
  shelf: Shelf;
  grams: number;
}

export interface Ingredient extends Stored {
  readonly code: string;
  name: string;
  costYen: number;
  origin?: string;
}

export interface Batch extends Ingredient {
  supplier: string;
}

interface Costs {
  [supplier: string]: number | undefined;
}

export function gramsByShelf(items: Stored[]): Record<Shelf, number> {
  const totals = { dry: 0, fridge: 0, freezer: 0 };
  for (const { shelf, grams } of items) totals[shelf] += grams;
  return totals;
}

export function costBySupplier(batches: Batch[]): Costs {
  const costs: Costs = {};
  for (const { supplier, costYen } of batches) {
    costs[supplier] = (costs[supplier] ?? 0) + costYen;
  }
  return costs;
}

export function toPublic(ingredient: Ingredient) {
  const { name, origin } = ingredient;
  return { name, origin };
}

// @answer promises a cost for every supplier
type Shelf = 'dry' | 'fridge' | 'freezer';

interface Stored {
  shelf: Shelf;
  grams: number;
}

export interface Ingredient extends Stored {
  readonly code: string;
  name: string;
  costYen: number;
  origin?: string;
}

export interface Batch extends Ingredient {
  supplier: string;
}

interface Costs {
  [supplier: string]: number;
}

export function gramsByShelf(items: Stored[]): Record<Shelf, number> {
  const totals = { dry: 0, fridge: 0, freezer: 0 };
  for (const { shelf, grams } of items) totals[shelf] += grams;
  return totals;
}

export function costBySupplier(batches: Batch[]): Costs {
  const costs: Costs = {};
  for (const { supplier, costYen } of batches) {
    costs[supplier] = (costs[supplier] ?? 0) + costYen;
  }
  return costs;
}

export function toPublic(ingredient: Ingredient) {
  const { name, origin } = ingredient;
  return origin === undefined ? { name } : { name, origin };
}

// @answer asks for whole ingredients
type Shelf = 'dry' | 'fridge' | 'freezer';

interface Stored {
  shelf: Shelf;
  grams: number;
}

export interface Ingredient extends Stored {
  readonly code: string;
  name: string;
  costYen: number;
  origin?: string;
}

export interface Batch extends Ingredient {
  supplier: string;
}

interface Costs {
  [supplier: string]: number | undefined;
}

export function gramsByShelf(items: Ingredient[]): Record<Shelf, number> {
  const totals = { dry: 0, fridge: 0, freezer: 0 };
  for (const { shelf, grams } of items) totals[shelf] += grams;
  return totals;
}

export function costBySupplier(batches: Batch[]): Costs {
  const costs: Costs = {};
  for (const { supplier, costYen } of batches) {
    costs[supplier] = (costs[supplier] ?? 0) + costYen;
  }
  return costs;
}

export function toPublic(ingredient: Ingredient) {
  const { name, origin } = ingredient;
  return origin === undefined ? { name } : { name, origin };
}

// @answer copies an origin that is undefined
type Shelf = 'dry' | 'fridge' | 'freezer';

interface Stored {
  shelf: Shelf;
  grams: number;
}

export interface Ingredient extends Stored {
  readonly code: string;
  name: string;
  costYen: number;
  origin?: string;
}

export interface Batch extends Ingredient {
  supplier: string;
}

interface Costs {
  [supplier: string]: number | undefined;
}

export function gramsByShelf(items: Stored[]): Record<Shelf, number> {
  const totals = { dry: 0, fridge: 0, freezer: 0 };
  for (const { shelf, grams } of items) totals[shelf] += grams;
  return totals;
}

export function costBySupplier(batches: Batch[]): Costs {
  const costs: Costs = {};
  for (const { supplier, costYen } of batches) {
    costs[supplier] = (costs[supplier] ?? 0) + costYen;
  }
  return costs;
}

export function toPublic(ingredient: Ingredient) {
  const { name, origin } = ingredient;
  return 'origin' in ingredient ? { name, origin } : { name };
}
