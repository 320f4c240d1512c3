import fee from './delivery';
import * as menu from './menu';

const price = menu.priceOf;
type Item = menu.Dish;
export { fee as deliveryFee, price as priceOf, type Item as Dish };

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

// @answer written from the task alone
import deliveryFee from './delivery.js';
import { type Dish, priceOf } from './menu.js';

export { deliveryFee, priceOf, type Dish };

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
