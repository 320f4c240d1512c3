import { check, equal, sameType, uses } from '../../checking';
import { type Order, OrderSchema, readOrder } from './solution';

check(
  { en: '`Order` is derived from the schema', ja: '`Order` をスキーマから導いています' },
  () => {
    uses('Order', 'OrderSchema');
    sameType<Order, { ward: string; guests: number; size: 'regular' | 'large'; note?: string }>();
  },
);

check({ en: 'The schema accepts valid orders', ja: 'スキーマは正しい注文を受け付けます' }, () => {
  for (const order of [
    { ward: '港', guests: 5, size: 'regular' },
    { ward: 'Minato', guests: 200, size: 'large', note: '' },
  ])
    equal(OrderSchema.safeParse(order).data, order);
});

check(
  {
    en: '`readOrder` fills in the size and drops unknown keys',
    ja: '`readOrder` はサイズを補い、未知のキーを除きます',
  },
  () => {
    const reading = readOrder({ ward: 'Kita', guests: 12, coupon: 'FREE' });
    equal(reading, { ok: true, order: { ward: 'Kita', guests: 12, size: 'regular' } });
    sameType<typeof reading.ok, boolean>();
    if (reading.ok) sameType<typeof reading.order, Order>();
  },
);

check(
  { en: 'A field that breaks its rule is named', ja: '条件に合わないフィールドの名前を返します' },
  () => {
    for (const change of [
      { ward: '' },
      { ward: 3 },
      { guests: 4 },
      { guests: 201 },
      { guests: 7.5 },
      { guests: '12' },
      { size: 'small' },
      { note: null },
    ])
      equal(readOrder({ ward: 'Kita', guests: 12, ...change }), {
        ok: false,
        fields: Object.keys(change),
      });
  },
);

check(
  { en: 'Every wrong field is named, once', ja: '問題のあるフィールドを、すべて 1 回ずつ返します' },
  () => {
    for (const data of [{}, { ward: [], guests: 1e20 }]) {
      const reading = readOrder(data);
      equal(reading.ok, false);
      if (!reading.ok) equal([...reading.fields].sort(), ['guests', 'ward']);
    }
  },
);

check(
  {
    en: 'What is not an object fails with no fields',
    ja: 'オブジェクトでない値は、`fields` が空の失敗になります',
  },
  () => {
    for (const data of [null, 'Soba', 12]) equal(readOrder(data), { ok: false, fields: [] });
  },
);
