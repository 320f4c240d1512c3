import * as z from 'zod';

export const OrderSchema = z.object({
  ward: z.string().min(1),
  guests: z.int().min(5).max(200),
  size: z.enum(['regular', 'large']).default('regular'),
  note: z.string().optional(),
});

export type Order = z.infer<typeof OrderSchema>;

export type Reading =
  { ok: true; order: Order } | { ok: false; fields: string[] };

export function readOrder(data: unknown): Reading {
  const result = OrderSchema.safeParse(data);
  if (result.success) return { ok: true, order: result.data };
  const names = result.error.issues
    .map((issue) => issue.path[0])
    .filter((name) => typeof name === 'string');
  return { ok: false, fields: [...new Set(names)] };
}
