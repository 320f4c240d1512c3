// @answer still leaks `COST_RATE`
export * from './menu.js';
export { default as deliveryFee } from './delivery.js';

// @filename: menu.ts
export interface Dish {
  title: string;
  cost: number;
}

export const COST_RATE = 0.25;

export function priceOf(dish: Dish): number {
  return dish.cost / COST_RATE;
}

// @filename: delivery.ts
export default function (ward: string): number {
  return ward === 'Chiyoda' ? 0 : 500;
}

// @answer hides `COST_RATE` by changing `menu.ts`
export * from './menu.js';
export { default as deliveryFee } from './delivery.js';

// @filename: menu.ts
export interface Dish {
  title: string;
  cost: number;
}

const COST_RATE = 0.25;

export function priceOf(dish: Dish): number {
  return dish.cost / COST_RATE;
}

// @filename: delivery.ts
export default function (ward: string): number {
  return ward === 'Chiyoda' ? 0 : 500;
}

// @answer copies the delivery function
export { priceOf } from './menu.js';
export type { Dish } from './menu.js';
export const deliveryFee = (ward: string): number => (ward === 'Chiyoda' ? 0 : 500);

// @filename: menu.ts
export interface Dish {
  title: string;
  cost: number;
}

export const COST_RATE = 0.25;

export function priceOf(dish: Dish): number {
  return dish.cost / COST_RATE;
}

// @filename: delivery.ts
export default function (ward: string): number {
  return ward === 'Chiyoda' ? 0 : 500;
}

// @answer turns the default export into a named one
export { priceOf, type Dish } from './menu.js';
export * from './delivery.js';

// @filename: menu.ts
export interface Dish {
  title: string;
  cost: number;
}

export const COST_RATE = 0.25;

export function priceOf(dish: Dish): number {
  return dish.cost / COST_RATE;
}

// @filename: delivery.ts
export function deliveryFee(ward: string): number {
  return ward === 'Chiyoda' ? 0 : 500;
}

// @answer moves everything into one file
export interface Dish {
  title: string;
  cost: number;
}

export const priceOf = (dish: Dish): number => dish.cost / 0.25;

export const deliveryFee = (ward: string): number => (ward === 'Chiyoda' ? 0 : 500);
