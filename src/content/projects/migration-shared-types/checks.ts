import { check, equal, sameType, uses } from '../../checking';
import { withTax } from './money.js';
import { feeFor, isBillable, totalOf } from './orders.js';
import { summarise } from './summary.js';
import type { Line, Order, Status } from './types.js';

check({ en: '`types.ts` describes an order', ja: '`types.ts` が注文の形を表しています' }, () => {
  sameType<Status, 'paid' | 'invoiced' | 'cancelled'>();
  sameType<Line, { yen: number; count: number }>();
  sameType<Order, { customer: string; ward: string; status: Status; lines: Line[] }>();
});

check(
  {
    en: '`orders.ts` and `summary.ts` have typed parameters',
    ja: '`orders.ts` と `summary.ts` の引数に型があります',
  },
  () => {
    uses('orders.ts', 'export');
    uses('summary.ts', 'export');
    sameType<Parameters<typeof feeFor>, [string]>();
    sameType<Parameters<typeof totalOf>, [Order]>();
    sameType<Parameters<typeof isBillable>, [Order]>();
    sameType<Parameters<typeof summarise>[0][number], Order>();
  },
);

check({ en: 'A cancelled order is not billable', ja: 'キャンセルされた注文は請求しません' }, () => {
  const order = { customer: 'Studio', ward: 'Minato', lines: [] };
  equal(isBillable({ ...order, status: 'cancelled' }), false);
  equal(isBillable({ ...order, status: 'paid' }), true);
  equal(isBillable({ ...order, status: 'invoiced' }), true);
});

check(
  {
    en: 'The summary names the customer with the largest order',
    ja: '集計に、最も高額な注文のお客様が表示されます',
  },
  () => {
    const summary = summarise([
      { customer: 'Studio', ward: 'Minato', status: 'paid', lines: [{ yen: 1000, count: 1 }] },
      { customer: 'School', ward: 'Chiyoda', status: 'paid', lines: [{ yen: 1000, count: 5 }] },
    ]);
    equal(summary, 'Orders: 2\nBoxes: 6\nTakings: ¥6,980\nLargest: School');
  },
);

check({ en: 'Tax is still right', ja: '税の計算は正しいままです' }, () => {
  equal(withTax(980), 1058);
});
