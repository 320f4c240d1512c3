// @answer uses a schema
import { loadOrders } from './load.js';
import { SALES } from './sales.js';
import { summarise } from './summary.js';

console.log(summarise(loadOrders(SALES)));

// @filename: money.ts
export function withTax(yen: number): number {
  return Math.round((yen * 108) / 100);
}

export function formatYen(yen: number): string {
  return '¥' + yen.toLocaleString('en-US');
}

// @filename: types.ts
export type Status = 'paid' | 'invoiced' | 'cancelled';

export interface Line {
  yen: number;
  count: number;
}

export interface Order {
  customer: string;
  ward: string;
  status: Status;
  lines: Line[];
}

// @filename: orders.ts
import { withTax } from './money.js';
import type { Order } from './types.js';

const FEES = new Map([
  ['Chiyoda', 0],
  ['Minato', 500],
]);

export function feeFor(ward: string): number {
  return FEES.get(ward);
}

export function totalOf(order: Order): number {
  let food = 0;
  for (const line of order.lines) food += line.yen * line.count;
  return withTax(food) + feeFor(order.ward);
}

export function isBillable(order: Order): boolean {
  return order.status !== 'cancelled';
}

// @filename: summary.ts
import { formatYen } from './money.js';
import { isBillable, totalOf } from './orders.js';
import type { Order } from './types.js';

export function summarise(orders: readonly Order[]): string {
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
    `Largest: ${billable[0].customer}`,
  ].join('\n');
}

// @filename: load.ts
import type { Line, Order, Status } from './types.js';

const STATUSES: Status[] = ['paid', 'invoiced', 'cancelled'];

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function refuse(value: unknown): never {
  throw new Error(`Unexpected data: ${JSON.stringify(value)}`);
}

function toCount(value: unknown): number {
  if (typeof value === 'number') return value;
  if (typeof value !== 'string') refuse(value);
  return /^\d+$/.test(value) ? Number(value) : refuse(value);
}

function toLine(value: unknown): Line {
  if (!isRecord(value)) refuse(value);
  const { yen, count } = value;
  if (typeof yen !== 'number') refuse(value);
  return { yen, count: toCount(count) };
}

function toOrder(value: unknown): Order {
  if (!isRecord(value)) refuse(value);
  const { customer, ward, status, lines } = value;
  if (typeof customer !== 'string') refuse(value);
  if (typeof ward !== 'string') refuse(value);
  const known = STATUSES.find((name) => name === status);
  return {
    customer,
    ward,
    status: known ?? refuse(value),
    lines: Array.isArray(lines) ? lines.map(toLine) : refuse(value),
  };
}

import { z } from 'zod';

const count = z.union([z.number(), z.string().regex(/^\d+$/).transform(Number)]);
const schema = z.object({
  customer: z.string(),
  ward: z.string(),
  status: z.enum(['paid', 'invoiced', 'cancelled']),
  lines: z.array(z.object({ yen: z.number(), count })),
});

export function loadOrders(text: string): Order[] {
  return z.array(schema).parse(JSON.parse(text)).map(({ customer, ward, status, lines }) => ({
    customer, ward, status, lines: lines.map(({ yen, count }) => ({ yen, count })),
  }));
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

// @answer uses zod, and rebuilds the lines that it infers loosely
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

// @filename: types.ts
export type Status = 'paid' | 'invoiced' | 'cancelled';
export type Line = { yen: number; count: number };
export type Order = { customer: string; ward: string; status: Status; lines: readonly Line[] };

// @filename: orders.ts
import type { Order } from './types.js';
import { withTax } from './money.js';

const FEES = new Map([
  ['Chiyoda', 0],
  ['Minato', 500],
]);

export function feeFor(ward: string) {
  return FEES.get(ward);
}

export function totalOf(order: Order) {
  let food = 0;
  for (const line of order.lines) food += line.yen * line.count;
  return withTax(food) + feeFor(order.ward);
}

export function isBillable(order: Order) {
  return order.status !== 'cancelled';
}

// @filename: summary.ts
import type { Order } from './types.js';
import { formatYen } from './money.js';
import { isBillable, totalOf } from './orders.js';

export function summarise(orders: Order[]) {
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
    `Largest: ${billable[0].customer}`,
  ].join('\n');
}

// @filename: load.ts
import { z } from 'zod';
import type { Order } from './types.js';

const Count = z.union([z.number(), z.string().regex(/^[0-9]+$/).transform(Number)]);
const Orders = z.array(
  z.object({
    customer: z.string(),
    ward: z.string(),
    status: z.enum(['paid', 'invoiced', 'cancelled']),
    lines: z.array(z.object({ yen: z.number(), count: Count })),
  }),
);

export function loadOrders(text: string): Order[] {
  return Orders.parse(JSON.parse(text)).map((order) => ({
    ...order,
    lines: order.lines.map(({ yen, count }) => ({ yen, count })),
  }));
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
