// @answer written another way
import { z } from 'zod';

export const OrderSchema = z.object({
  note: z.optional(z.string()),
  size: z.union([z.literal('regular'), z.literal('large')]).default('regular'),
  guests: z.number().int().gt(4).lte(200),
  ward: z.string().nonempty(),
});

export type Order = z.output<typeof OrderSchema>;
export type Reading = { ok: true; order: Order } | { ok: false; fields: readonly string[] };

export const readOrder = (data: unknown): Reading => {
  const { data: order, error } = OrderSchema.safeParse(data);
  return error
    ? { ok: false, fields: Object.keys(z.flattenError(error).fieldErrors) }
    : { ok: true, order };
};

// @answer written from the task alone
import * as z from 'zod';

export const OrderSchema = z.object({
  ward: z.string().nonempty(),
  guests: z.number().int().gte(5).lte(200),
  size: z
    .union([z.literal('regular'), z.literal('large')])
    .optional()
    .default('regular'),
  note: z.optional(z.string()),
});

export type Order = z.infer<typeof OrderSchema>;

export type Reading = { ok: true; order: Order } | { ok: false; fields: string[] };

export function readOrder(data: unknown): Reading {
  const { success, data: order, error } = OrderSchema.safeParse(data);
  if (success) return { ok: true, order };
  const fields: string[] = [];
  for (const { path } of error.issues) {
    const field = path[0];
    if (typeof field === 'string' && !fields.includes(field)) fields.unshift(field);
  }
  return { ok: false, fields };
}
