import { check, equal, sameType } from '../../checking';
import { type Dish, type Order, total } from './solution';

check(
  { en: 'A `Dish` has a `name` and a `price`', ja: '`Dish` は `name` と `price` を持ちます' },
  () => {
    sameType<Dish, { name: string; price: number }>();
  },
);

check(
  {
    en: 'An `Order` has a `dish` and `boxes`, and may have a `fee` and a `note`',
    ja: '`Order` は `dish` と `boxes` を持ち、`fee` と `note` は省略できます',
  },
  () => {
    sameType<
      Order,
      { dish: { name: string; price: number }; boxes: number; fee?: number; note?: string }
    >();
  },
);

check(
  {
    en: '`total` adds the fee to the cost of the boxes, even a fee of 0',
    ja: '`total` は、0 円の場合も含めて、料理の代金に配達料を足します',
  },
  () => {
    equal(total({ dish: { name: 'Soba', price: 980 }, boxes: 2, fee: 500 }), 2460);
    equal(total({ dish: { name: 'Udon', price: 750 }, boxes: 4, fee: 0, note: 'hot' }), 3000);
  },
);

check({ en: 'The fee is 300 when it is left out', ja: '省略時の配達料は 300 円です' }, () => {
  equal(total({ dish: { name: 'Soba', price: 980 }, boxes: 3 }), 3240);
});
