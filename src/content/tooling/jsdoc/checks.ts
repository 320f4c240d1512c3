import { check, equal, sameType, typesOnly, unchanged } from '../../checking';
import { lastOf, type Line, totalOf } from './solution';

check(
  {
    en: '`Line` has a title, a price and an optional count',
    ja: '`Line` は品名、価格、省略可能な個数を持ちます',
  },
  () => {
    sameType<Line, { title: string; yen: number; count?: number }>();
  },
);

check(
  {
    en: '`totalOf` takes lines and an optional discount',
    ja: '`totalOf` は明細と、省略可能な値引きを受け取ります',
  },
  () => {
    sameType<Parameters<typeof totalOf>[0][number], Line>();
    sameType<Parameters<typeof totalOf>[1], number | undefined>();
    sameType<ReturnType<typeof totalOf>, number>();
    equal(totalOf([{ title: 'Soba', yen: 980 }]), 980);
    equal(totalOf([{ title: 'Soba', yen: 980, count: 2 }], 100), 1860);
  },
);

check(
  { en: '`lastOf` keeps the type of the elements', ja: '`lastOf` は要素の型を保ちます' },
  () => {
    typesOnly((wards: string[], prices: number[]) => {
      const ward = lastOf(wards);
      sameType<typeof ward, string | undefined>();
      const yen = lastOf(prices);
      sameType<typeof yen, number | undefined>();
    });
  },
);

check(
  {
    en: 'The code of `basket.js` and `tsconfig.json` is unchanged',
    ja: '`basket.js` のコードと `tsconfig.json` は元のままです',
  },
  () => {
    unchanged('basket.js');
    unchanged('tsconfig.json');
  },
);
