import { avoids, check, equal, sameType } from '../../checking';
import { type PerSize, priceOf, PRICES, total } from './solution';

check(
  {
    en: '`PerSize` has a number for each size, and no other keys',
    ja: '`PerSize` はサイズごとの数値を持ち、ほかのキーは持ちません',
  },
  () => {
    sameType<PerSize, { small: number; regular: number; large: number }>();
  },
);

check({ en: '`PRICES` has all three prices', ja: '`PRICES` に 3 つの値段がそろっています' }, () => {
  equal(PRICES, { small: 680, regular: 880, large: 1180 });
});

check(
  {
    en: '`total` prices each size, and ignores other properties',
    ja: '`total` は各サイズの金額を合計し、ほかのプロパティを無視します',
  },
  () => {
    equal(total({ small: 1, regular: 2, large: 3 }), 5980);
    equal(total({ large: 2, small: 0, regular: 0 }), 2360);
    equal(total({ small: 0, regular: 0, large: 0 }), 0);
    const order = { small: 2, regular: 0, large: 0, floor: 7 };
    equal(total(order), 1360);
  },
);

check(
  {
    en: '`priceOf` gives the price of a size, or `undefined`',
    ja: '`priceOf` はサイズの値段か `undefined` を返します',
  },
  () => {
    equal(priceOf('small'), 680);
    equal(priceOf('regular'), 880);
    equal(priceOf('large'), 1180);
    for (const text of ['huge', '', 'constructor', 'toString']) equal(priceOf(text), undefined);
  },
);

check({ en: 'There is no type assertion', ja: '型アサーションを使っていません' }, () => {
  avoids('as');
});
