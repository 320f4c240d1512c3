import { avoids, check, equal, sameType, throws, unchanged, uses } from '../../checking';
import { loadOrders } from './load.js';
import { summarise } from './summary.js';
import type { Order } from './types.js';

const order = {
  customer: 'Studio',
  ward: 'Minato',
  status: 'paid',
  lines: [{ yen: 1000, count: 2 }],
};

check(
  {
    en: '`load.ts` returns `Order[]`, with no `any` or `as`',
    ja: '`load.ts` は `any` と `as` を使わずに `Order[]` を返します',
  },
  () => {
    uses('load.ts', 'export');
    sameType<typeof loadOrders, (text: string) => Order[]>();
    avoids('any', 'load.ts');
    avoids('as', 'load.ts');
  },
);

check({ en: 'Good orders are loaded', ja: '正しい注文を読み込みます' }, () => {
  const orders = ['paid', 'invoiced', 'cancelled'].map((status) => ({ ...order, status }));
  equal(loadOrders(JSON.stringify(orders)), orders);
  equal(loadOrders('[]'), []);
});

check(
  { en: 'A count in digits becomes a number', ja: '数字の文字列で書かれた個数は数値になります' },
  () => {
    const text = JSON.stringify([{ ...order, lines: [{ yen: 980, count: '12' }] }]);
    equal(loadOrders(text), [{ ...order, lines: [{ yen: 980, count: 12 }] }]);
    unchanged('SALES');
  },
);

check({ en: 'A bad line is refused', ja: '不正な明細は拒否します' }, () => {
  for (const count of ['', 'many', '12 boxes', '-1', '1.5', null, [12], undefined])
    throws(() => loadOrders(JSON.stringify([{ ...order, lines: [{ yen: 980, count }] }])));
  for (const line of [null, { count: 1 }, { yen: '980', count: 1 }])
    throws(() => loadOrders(JSON.stringify([{ ...order, lines: [line] }])));
});

check(
  {
    en: 'A bad order, or anything but an array, is refused',
    ja: '不正な注文や、配列でないデータは拒否します',
  },
  () => {
    for (const fault of [
      { customer: 7 },
      { ward: undefined },
      { status: 'canceled' },
      { lines: {} },
    ])
      throws(() => loadOrders(JSON.stringify([order, { ...order, ...fault }])));
    for (const text of ['[null]', '{}', 'null', 'closed']) throws(() => loadOrders(text));
  },
);

check({ en: 'The summary still works', ja: '集計は引き続き動きます' }, () => {
  const orders = loadOrders(JSON.stringify([order, { ...order, status: 'cancelled' }]));
  equal(summarise(orders), 'Orders: 1\nBoxes: 2\nTakings: ¥2,660\nLargest: Studio');
});
