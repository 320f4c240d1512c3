import { check, equal, sameType, typesOnly } from '../../checking';
import { basket, onOrder } from './solution';

check(
  {
    en: '`basket` still starts at 0, and `basket.add` adds a price',
    ja: 'これまでどおり `basket` は 0 から始まり、`basket.add` は価格を足します',
  },
  () => {
    equal(basket.total, 0);
    basket.add(980);
    equal(basket.total, 980);
    basket.add(20);
    equal(basket.total, 1000);
  },
);

check(
  {
    en: '`add` is refused without its basket',
    ja: '`add` をかごから切り離して呼ぶとエラーになります',
  },
  () => {
    typesOnly(() => {
      const add = basket.add;
      // @ts-expect-error
      add(980);
      const button = { label: 'Add', add };
      // @ts-expect-error
      button.add(980);
    });
  },
);

check({ en: '`addAll` adds every price', ja: '`addAll` はすべての価格を足します' }, () => {
  const before = basket.total;
  basket.addAll([100, 200, 400]);
  equal(basket.total - before, 700);
  basket.addAll([]);
  equal(basket.total - before, 700);
});

check(
  {
    en: '`onOrder` takes a number and works on its own',
    ja: '`onOrder` は数値を受け取り、単独で呼んでも動きます',
  },
  () => {
    sameType<Parameters<typeof onOrder>[0], number>();
    const before = basket.total;
    const callback = onOrder;
    callback(500);
    equal(basket.total - before, 500);
  },
);
