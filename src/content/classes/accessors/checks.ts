import { check, equal, sameType, throws, typesOnly } from '../../checking';
import { Coupon } from './solution';

check({ en: 'Each coupon starts at 10% off', ja: 'どのクーポンも最初は 10% 引きです' }, () => {
  const other = new Coupon();
  const coupon = new Coupon();
  other.percent = 30;
  equal(coupon.percent, 10);
  equal(coupon.label, '10% off');
});

check(
  {
    en: '`percent` is a number that takes 0 to 50',
    ja: '`percent` は数値で、0〜50 を代入できます',
  },
  () => {
    sameType<Coupon['percent'], number>();
    const coupon = new Coupon();
    for (const percent of [0, 12.5, 50]) {
      coupon.percent = percent;
      equal(coupon.percent, percent);
    }
  },
);

check(
  {
    en: 'Other values throw a `RangeError` and change nothing',
    ja: '範囲外の値では `RangeError` を投げ、値は変わりません',
  },
  () => {
    const coupon = new Coupon();
    coupon.percent = 20;
    for (const percent of [51, -1, 50.5, -0.5, Infinity]) {
      throws(() => (coupon.percent = percent), RangeError);
      equal(coupon.percent, 20);
      equal(coupon.label, '20% off');
    }
  },
);

check(
  {
    en: 'Outside code can assign only to `percent`',
    ja: '外から代入できるのは `percent` だけです',
  },
  () => {
    sameType<AssignableFields<Coupon>, 'percent'>();
  },
);

check({ en: '`label` follows `percent`', ja: '`label` は `percent` に合わせて変わります' }, () => {
  const coupon = new Coupon();
  coupon.percent = 35;
  equal(coupon.label, '35% off');
  coupon.percent = 0;
  equal(coupon.label, '0% off');
});

check({ en: '`label` cannot be assigned', ja: '`label` には代入できません' }, () => {
  typesOnly(() => {
    // @ts-expect-error
    new Coupon().label = '10% off';
  });
});

// Declared last, so that a failure shows only its name.
type AssignableFields<T, Key = Exclude<keyof T, 'prototype'>> = Key extends keyof T
  ? T[Key] extends (...args: never) => unknown
    ? never
    : (<U>() => U extends Pick<T, Key> ? 1 : 2) extends <U>() => U extends Readonly<Pick<T, Key>>
          ? 1
          : 2
      ? never
      : Key
  : never;
