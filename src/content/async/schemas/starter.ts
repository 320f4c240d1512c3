import * as z from 'zod';

export const OrderSchema = z.object({});

export type Order = unknown;

export type Reading =
  { ok: true; order: Order } | { ok: false; fields: string[] };

export function readOrder(data: unknown): Reading {
  return { ok: true, order: data };
}
