import { check, equal, sameType, throws, typesOnly } from '../../checking';
import { Coupon } from './solution';

check(
  {
    en: '`percent` is a number that takes 0 to 50',
    ja: '`percent` は数値で、0〜50 を代入できます',
  },
  () => {
    sameType<Coupon['percent'], number>();
    const coupon = new Coupon();
    for (const percent of [0, 50]) {
      coupon.percent = percent;
      equal(coupon.percent, percent);
    }
  },
);

check(
  { en: 'Other values throw and change nothing', ja: '範囲外の値では例外を投げ、値は変わりません' },
  () => {
    const coupon = new Coupon();
    coupon.percent = 20;
    throws(() => (coupon.percent = 51));
    throws(() => (coupon.percent = -1));
    equal(coupon.percent, 20);
  },
);

check({ en: '`label` follows `percent`', ja: '`label` は `percent` に合わせて変わります' }, () => {
  const coupon = new Coupon();
  coupon.percent = 35;
  equal(coupon.label, '35% off');
});

check({ en: '`label` cannot be assigned', ja: '`label` には代入できません' }, () => {
  typesOnly(() => {
    // @ts-expect-error
    new Coupon().label = '10% off';
  });
});
