import { check, equal, sameType, typesOnly, uses } from '../../checking';
import { take } from './solution';

check(
  {
    en: 'It accepts any `Iterable<T>` and keeps the type',
    ja: '任意の `Iterable<T>` を受け取り、型を保ちます',
  },
  () => {
    typesOnly((prices: Iterable<number>, dishes: Iterable<{ name: string }>) => {
      const firstPrices = [...take(prices, 2)];
      const firstDishes = [...take(dishes, 2)];
      sameType<typeof firstPrices, number[]>();
      sameType<typeof firstDishes, { name: string }[]>();
    });
  },
);

check({ en: 'It is a generator', ja: 'ジェネレーターになっています' }, () => {
  uses('take', 'yield');
  equal(String(take(['Soba', 'Udon'], 2)), '[object Generator]');
});

check(
  {
    en: 'It yields the first `count` items, whatever they are',
    ja: 'どんな値でも、先頭から `count` 個を `yield` します',
  },
  () => {
    equal([...take(new Set([980, 1200, 650]), 2)], [980, 1200]);
    equal([...take('Soba', 3)], ['S', 'o', 'b']);
    equal([...take([0, undefined, null, 4], 3)], [0, undefined, null]);
  },
);

check({ en: 'It stops when the items run out', ja: '要素が尽きたら終了します' }, () => {
  equal([...take(['Soba', 'Udon'], 5)], ['Soba', 'Udon']);
  equal([...take([], 1)], []);
});

check(
  {
    en: 'It reads no more than `count` items, even when that is 0',
    ja: '`count` が 0 の場合も含め、`count` 個より多くは読み出しません',
  },
  () => {
    for (const count of [3, 1, 0]) {
      let printed = 0;
      const tickets = function* () {
        while (printed < 1000) yield ++printed;
      };
      const taken = [...take(tickets(), count)];
      equal(taken.length, count);
      equal(printed, count);
    }
  },
);
