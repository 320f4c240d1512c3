export * from './menu.js';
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
export default function (ward: string): number {
  return ward === 'Chiyoda' ? 0 : 500;
}
