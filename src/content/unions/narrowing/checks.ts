import { check, equal, sameType, typesOnly, unchanged } from '../../checking';
import { headcount } from './solution';

check({ en: '`Party` is unchanged', ja: '`Party` 型は元のままです' }, () => {
  unchanged('Party');
  typesOnly(() => {
    // @ts-expect-error
    headcount({ adults: 2 });
    // @ts-expect-error
    headcount({ children: 3 });
  });
});

check(
  {
    en: 'It takes any `Party` and returns a `number`',
    ja: 'どの `Party` も受け取り、`number` を返します',
  },
  () => {
    typesOnly((party: number | string[] | { adults: number; children: number } | null) => {
      const count = headcount(party);
      sameType<typeof count, number>();
    });
  },
);

check(
  { en: 'A number is the count itself, even 0', ja: '数値は 0 も含めてそのまま返します' },
  () => {
    equal(headcount(24), 24);
    equal(headcount(0), 0);
  },
);

check({ en: 'A list counts its names', ja: '名簿では名前の数を返します' }, () => {
  equal(headcount(['Host', 'Guest', 'Guest']), 3);
  equal(headcount([]), 0);
});

check(
  { en: 'A family is adults plus children', ja: '家族では大人と子どもの合計を返します' },
  () => {
    equal(headcount({ adults: 2, children: 3 }), 5);
    equal(headcount({ adults: 0, children: 8 }), 8);
    equal(headcount({ adults: 4, children: 0 }), 4);
    equal(headcount({ adults: 0, children: 0 }), 0);
  },
);

check({ en: '`null` is 10', ja: '`null` は 10 人とみなします' }, () => {
  equal(headcount(null), 10);
});
