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
