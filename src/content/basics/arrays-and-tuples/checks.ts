import { check, equal, sameType } from '../../checking';
import { priceRange } from './solution';

check(
  { en: 'It takes a read-only array of numbers', ja: '読み取り専用の数値の配列を受け取ります' },
  () => {
    sameType<Parameters<typeof priceRange>[0], readonly number[]>();
  },
);

check(
  {
    en: 'It returns a read-only tuple of two numbers',
    ja: '数値 2 つの読み取り専用タプルを返します',
  },
  () => {
    sameType<ReturnType<typeof priceRange>, readonly [number, number]>();
  },
);

check(
  { en: 'The lowest price comes first, then the highest', ja: '最安値、最高値の順に並びます' },
  () => {
    equal(priceRange([980, 1200, 750, 800]), [750, 1200]);
    equal(priceRange([300, 0, 300]), [0, 300]);
    equal(priceRange([500]), [500, 500]);
  },
);

check({ en: "The caller's array is unchanged", ja: '渡した配列は変わりません' }, () => {
  const prices = [980, 1200, 750];
  priceRange(prices);
  equal(prices, [980, 1200, 750]);
});
