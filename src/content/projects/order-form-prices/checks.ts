import { check, equal, sameType, typesOnly } from '../../checking';
import {
  Category,
  changeCount,
  Delivery,
  type Handover,
  type Line,
  Order,
  Pickup,
} from './solution';

const lineOf = (category: Category, yen: number, count: number): Line => ({
  dish: { id: `${category}-${yen}`, name: { en: 'Dish', ja: '料理' }, category, yen },
  count,
});

check(
  {
    en: '`Handover` has `feeFor`, and pickup is free',
    ja: '`Handover` は `feeFor` を持ち、店頭受け取りは無料です',
  },
  () => {
    sameType<Handover, { feeFor(lines: readonly Line[]): number }>();
    const pickup: Handover = new Pickup();
    equal(pickup.feeFor([lineOf(Category.Bento, 980, 1)]), 0);
  },
);

check(
  {
    en: 'Delivery is 500 yen, and free from 5,000 yen or with no lines',
    ja: '配達料は 500 円で、5,000 円以上か明細がなければ無料です',
  },
  () => {
    const delivery: Handover = new Delivery();
    equal(delivery.feeFor([lineOf(Category.Bento, 4999, 1)]), 500);
    equal(delivery.feeFor([lineOf(Category.Bento, 1000, 2), lineOf(Category.Platter, 3000, 1)]), 0);
    equal(delivery.feeFor([lineOf(Category.Platter, 3000, 2)]), 0);
    equal(delivery.feeFor([]), 0);
  },
);

check(
  {
    en: 'Drinks do not count towards free delivery',
    ja: '飲み物は、配達料が無料になる条件に数えません',
  },
  () => {
    const delivery: Handover = new Delivery();
    equal(delivery.feeFor([lineOf(Category.Bento, 4900, 1), lineOf(Category.Drink, 200, 1)]), 500);
    equal(delivery.feeFor([lineOf(Category.Drink, 200, 30)]), 500);
  },
);

check(
  {
    en: 'An `Order` adds up, with any `Handover`',
    ja: '`Order` は、どの `Handover` でも金額を計算できます',
  },
  () => {
    const lines: readonly Line[] = [lineOf(Category.Bento, 980, 2), lineOf(Category.Drink, 200, 1)];
    const order = new Order(lines, new Delivery());
    equal([order.subtotal, order.fee, order.total], [2160, 500, 2660]);
    equal(new Order(lines, { feeFor: (all) => all.length * 30 }).total, 2220);
    equal(new Order([], new Pickup()).total, 0);
  },
);

check({ en: 'The amounts cannot be assigned', ja: '金額には代入できません' }, () => {
  typesOnly((order: Order) => {
    // @ts-expect-error
    order.subtotal = 0;
    // @ts-expect-error
    order.fee = 0;
    // @ts-expect-error
    order.total = 0;
  });
});

check({ en: '`changeCount` still works', ja: '`changeCount` は引き続き動きます' }, () => {
  const line = lineOf(Category.Bento, 980, 2);
  equal(changeCount([line], line.dish, 1), [{ dish: line.dish, count: 3 }]);
});
