import { check, equal, sameType } from '../../checking';
import { headcount } from './solution';

check(
  {
    en: 'It takes any `Party` and returns a `number`',
    ja: 'どの `Party` も受け取り、`number` を返します',
  },
  () => {
    sameType<
      Parameters<typeof headcount>[0],
      number | string[] | { adults: number; children: number } | null
    >();
    sameType<ReturnType<typeof headcount>, number>();
  },
);

check(
  {
    en: 'A number is kept, even 0, and `null` is 10',
    ja: '数値は 0 も含めてそのまま返し、`null` は 10 とします',
  },
  () => {
    equal([headcount(24), headcount(0), headcount(null)], [24, 0, 10]);
  },
);

check({ en: 'A list counts its names', ja: '名簿では名前の数を返します' }, () => {
  equal([headcount(['Host', 'Speaker']), headcount([])], [2, 0]);
});

check(
  { en: 'A family is adults plus children', ja: '家族では大人と子どもの合計を返します' },
  () => {
    equal(headcount({ adults: 2, children: 3 }), 5);
    equal(headcount({ adults: 0, children: 8 }), 8);
  },
);
