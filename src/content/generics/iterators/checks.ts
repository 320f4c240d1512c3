import { check, equal, sameType } from '../../checking';
import { take } from './solution';

check(
  {
    en: 'It takes any iterable and keeps the type',
    ja: '反復可能な値なら何でも受け取り、型を保ちます',
  },
  () => {
    const prices = [...take(new Set([980, 1200, 650]), 2)];
    const wards = [...take(new Map([['Kita', 9]]).keys(), 1)];
    sameType<typeof prices, number[]>();
    sameType<typeof wards, string[]>();
    equal(prices, [980, 1200]);
    equal(wards, ['Kita']);
  },
);

check({ en: 'It stops when the items run out', ja: '要素が尽きたら終了します' }, () => {
  equal([...take(['Soba', 'Udon'], 5)], ['Soba', 'Udon']);
});

check({ en: 'It is a generator', ja: 'ジェネレーターになっています' }, () => {
  equal(Object.prototype.toString.call(take(['Soba', 'Udon'], 2)), '[object Generator]');
});

check(
  { en: 'It reads no more than `count` items', ja: '`count` 個より多くは読み出しません' },
  () => {
    for (const count of [3, 1, 0]) {
      let printed = 0;
      const tickets = function* () {
        while (printed < 1000) yield ++printed;
      };
      equal([...take(tickets(), count)].length, count);
      equal({ printed }, { printed: count });
    }
  },
);
