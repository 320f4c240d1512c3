// @example parse
import * as z from 'zod';

const FeeSchema = z.object({
  ward: z.string(),
  yen: z.number(),
});

const data: unknown = { ward: 'Minato', yen: 500, van: 2 };
const fee = FeeSchema.parse(data);
//    ^? const fee: { ward: string; yen: number; }
console.log(fee);
// @prints { ward: 'Minato', yen: 500 }

// @example infer
import * as z from 'zod';

const DishSchema = z.object({
  name: z.string().min(1),
  yen: z.int().min(0),
  size: z.enum(['small', 'large']),
  allergens: z.array(z.string()).optional(),
});

type Dish = z.infer<typeof DishSchema>;
//   ^? type Dish = { name: string; yen: number; size: "small" | "large"; allergens?: string[] | undefined; }

const odd: Dish = { name: '', yen: -1, size: 'small' };
const huge: Dish = { name: 'Soba', yen: 900, size: 'huge' };
// @error 2322 45-49
// @en Type '"huge"' is not assignable to type '"small" | "large"'.
// @ja 型 '"huge"' を型 '"small" | "large"' に割り当てることはできません。
// @related 6
// @en The expected type comes from property 'size' which is declared here on type '{ name: string; yen: number; size: "small" | "large"; allergens?: string[] | undefined; }'
// @ja 予期された型は、型 '{ name: string; yen: number; size: "small" | "large"; allergens?: string[] | undefined; }' に対してここで宣言されたプロパティ 'size' から取得されています

// @example safe-parse
import * as z from 'zod';

const MenuSchema = z.array(
  z.object({ name: z.string(), yen: z.int().min(0) }),
);

const result = MenuSchema.safeParse([
  { name: 'Soba', yen: '900' },
  { name: 'Udon', yen: -800 },
]);

if (result.success) console.log(result.data.length);
else {
  for (const issue of result.error.issues) {
    console.log(issue.path, issue.code);
  }
}
// @prints [ 0, 'yen' ] invalid_type
// @prints [ 1, 'yen' ] too_small

// @example transform
import * as z from 'zod';

const BookingSchema = z.object({
  day: z.iso.date().transform((text) => new Date(text)),
  guests: z.int().default(10),
});

type Sent = z.input<typeof BookingSchema>;
//   ^? type Sent = { day: string; guests?: number | undefined; }
type Booking = z.infer<typeof BookingSchema>;
//   ^? type Booking = { day: Date; guests: number; }

const booking = BookingSchema.parse({ day: '2030-04-01' });
console.log(booking.day.getUTCFullYear(), booking.guests);
// @prints 2030 10

// @example fetching
// @filename: wards.json
["Minato", "Shibuya"]

// @filename: main.ts
import * as z from 'zod';

async function getJson<T>(
  url: string,
  schema: z.ZodType<T>,
): Promise<T> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return schema.parse(await response.json());
}

const wards = await getJson('/wards.json', z.array(z.string()));
//    ^? const wards: string[]
console.log(wards);
// @prints [ 'Minato', 'Shibuya' ]
