// @answer converts the text back
import { loadOrders } from './load.js';
import { SALES } from './sales.js';
import { summarise } from './summary.js';

console.log(summarise(loadOrders(SALES)));

// @filename: money.ts
export function withTax(yen: number): number {
  return Number((yen * 1.08).toFixed(0));
}

export function formatYen(yen: number): string {
  return '¥' + yen.toLocaleString('en-US');
}

// @filename: orders.js
import { withTax } from './money.js';

const FEES = new Map([
  ['Chiyoda', 0],
  ['Minato', 500],
]);

export function feeFor(ward) {
  return FEES.get(ward);
}

export function totalOf(order) {
  let food = 0;
  for (const line of order.lines) food += line.yen * line.count;
  return withTax(food) + feeFor(order.ward);
}

export function isBillable(order) {
  return order.status !== 'canceled';
}

// @filename: summary.js
import { formatYen } from './money.js';
import { isBillable, totalOf } from './orders.js';

export function summarise(orders) {
  const billable = orders.filter(isBillable);
  let boxes = 0;
  let takings = 0;
  for (const order of billable) {
    for (const line of order.lines) boxes += line.count;
    takings += totalOf(order);
  }
  billable.sort((a, b) => totalOf(b) - totalOf(a));
  return [
    `Orders: ${billable.length}`,
    `Boxes: ${boxes}`,
    `Takings: ${formatYen(takings)}`,
    `Largest: ${billable[0].client}`,
  ].join('\n');
}

// @filename: load.js
export function loadOrders(text) {
  return JSON.parse(text);
}

// @filename: sales.js
export const SALES = `[
  { "customer": "Design office", "ward": "Minato",
    "status": "paid",
    "lines": [{ "yen": 980, "count": 10 }] },
  { "customer": "Film crew", "ward": "Chiyoda",
    "status": "cancelled",
    "lines": [{ "yen": 1200, "count": 40 }] },
  { "customer": "Law firm", "ward": "Chiyoda",
    "status": "invoiced",
    "lines": [{ "yen": 1200, "count": "12" }] },
  { "customer": "Dental clinic", "ward": "Nerima",
    "status": "paid",
    "lines": [
      { "yen": 980, "count": 3 },
      { "yen": 850, "count": 2 }
    ] }
]`;

// @filename: tsconfig.json
{
  "compilerOptions": {
    "target": "es2022",
    "module": "preserve",
    "noEmit": true,
    "allowJs": true,
    "checkJs": false,
    "strict": false
  }
}

// @answer written from the task alone
import { loadOrders } from './load.js';
import { SALES } from './sales.js';
import { summarise } from './summary.js';

console.log(summarise(loadOrders(SALES)));

// @filename: money.ts
export function withTax(yen: number): number {
  return Math.round(yen * 1.08);
}

export function formatYen(yen: number): string {
  return '¥' + yen.toLocaleString('en-US');
}

// @filename: orders.js
import { withTax } from './money.js';

const FEES = new Map([
  ['Chiyoda', 0],
  ['Minato', 500],
]);

export function feeFor(ward) {
  return FEES.get(ward);
}

export function totalOf(order) {
  let food = 0;
  for (const line of order.lines) food += line.yen * line.count;
  return withTax(food) + feeFor(order.ward);
}

export function isBillable(order) {
  return order.status !== 'canceled';
}

// @filename: summary.js
import { formatYen } from './money.js';
import { isBillable, totalOf } from './orders.js';

export function summarise(orders) {
  const billable = orders.filter(isBillable);
  let boxes = 0;
  let takings = 0;
  for (const order of billable) {
    for (const line of order.lines) boxes += line.count;
    takings += totalOf(order);
  }
  billable.sort((a, b) => totalOf(b) - totalOf(a));
  return [
    `Orders: ${billable.length}`,
    `Boxes: ${boxes}`,
    `Takings: ${formatYen(takings)}`,
    `Largest: ${billable[0].client}`,
  ].join('\n');
}

// @filename: load.js
export function loadOrders(text) {
  return JSON.parse(text);
}

// @filename: sales.js
export const SALES = `[
  { "customer": "Design office", "ward": "Minato",
    "status": "paid",
    "lines": [{ "yen": 980, "count": 10 }] },
  { "customer": "Film crew", "ward": "Chiyoda",
    "status": "cancelled",
    "lines": [{ "yen": 1200, "count": 40 }] },
  { "customer": "Law firm", "ward": "Chiyoda",
    "status": "invoiced",
    "lines": [{ "yen": 1200, "count": "12" }] },
  { "customer": "Dental clinic", "ward": "Nerima",
    "status": "paid",
    "lines": [
      { "yen": 980, "count": 3 },
      { "yen": 850, "count": 2 }
    ] }
]`;

// @filename: tsconfig.json
{
  "compilerOptions": {
    "target": "es2022",
    "module": "preserve",
    "noEmit": true,
    "allowJs": true,
    "checkJs": false,
    "strict": false
  }
}
