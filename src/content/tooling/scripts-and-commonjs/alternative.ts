// @answer imports and re-exports the type on lines of its own
import { BOX_YEN } from './order';
import type { Order } from './order';
import roundDown from './round.cjs';

export { type Order } from './order';

export function billFor(order: Order): number {
  return roundDown(order.boxes * BOX_YEN - order.discount);
}

// @filename: order.ts
export interface Order {
  boxes: number;
  discount: number;
}

export const BOX_YEN = 980;

// @filename: round.cjs
module.exports = function (yen = 0) {
  return Math.floor(yen / 100) * 100;
};

// @filename: tsconfig.json
{ "compilerOptions": { "verbatimModuleSyntax": true } }

// @answer written from the task alone
import roundDown from './round.cjs';
import { BOX_YEN } from './order.js';
import type { Order } from './order.js';

function billFor(order: Order) {
  return roundDown(order.boxes * BOX_YEN - order.discount);
}

export { billFor, type Order };

// @filename: order.ts
export interface Order {
  boxes: number;
  discount: number;
}

export const BOX_YEN = 980;

// @filename: round.cjs
module.exports = function (yen = 0) {
  return Math.floor(yen / 100) * 100;
};

// @filename: tsconfig.json
{ "compilerOptions": { "verbatimModuleSyntax": true } }
