import { check, equal, sameType, typesOnly } from '../../checking';
import { delivery, type Step, total } from './solution';

check(
  { en: '`Step` takes a number and gives a number', ja: '`Step` は数値を受け取り、数値を返します' },
  () => {
    sameType<Step, (subtotal: number) => number>();
  },
);

check(
  {
    en: '`delivery` adds the fee, or 300 without one',
    ja: '`delivery` は配達料を足し、省略時は 300 円を足します',
  },
  () => {
    equal(delivery(1000), 1300);
    equal(delivery(1000, 500), 1500);
    equal(delivery(1000, 0), 1000);
  },
);

check(
  {
    en: '`delivery` still takes numbers and gives a number',
    ja: '`delivery` は、これまでどおり数値を受け取って数値を返します',
  },
  () => {
    typesOnly(() => {
      delivery(1000, 500) satisfies number;
      // @ts-expect-error
      delivery('1000');
      // @ts-expect-error
      delivery(1000, '500');
    });
  },
);

check(
  {
    en: '`total` applies any number of steps in order',
    ja: '`total` は任意の個数のステップを順に適用します',
  },
  () => {
    const half = (yen: number) => yen / 2;
    const coupon = (yen: number) => yen - 100;
    sameType<ReturnType<typeof total>, number>();
    equal(total(1000), 1000);
    equal(total(1000, half, coupon), 400);
    equal(total(1000, coupon, half, half), 225);
    equal(total(200, half, coupon), 0);
    const steps = [coupon, coupon, coupon, coupon, half];
    equal(total(1000, ...steps), 300);
  },
);

check(
  {
    en: '`total` takes a number, then nothing but steps',
    ja: '`total` は、数値とそれに続くステップだけを受け付けます',
  },
  () => {
    typesOnly(() => {
      // @ts-expect-error
      total('1000');
      // @ts-expect-error
      total(1000, 300);
      // @ts-expect-error
      total(1000, () => 'free');
    });
  },
);
