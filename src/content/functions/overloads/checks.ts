import { check, equal, sameType, typesOnly } from '../../checking';
import { platters } from './solution';

check({ en: 'A number gives a `number`', ja: '数値を渡すと `number` が返ります' }, () => {
  const count = platters(13);
  sameType<typeof count, number>();
});

check(
  { en: 'A platter serves six, rounded up', ja: '6 人につき 1 枚で、端数は切り上げます' },
  () => {
    equal(platters(6), 1);
    equal(platters(7), 2);
    equal(platters(13), 3);
    equal(platters(0), 0);
  },
);

check({ en: 'An array gives a `number[]`', ja: '配列を渡すと `number[]` が返ります' }, () => {
  const parties = [6, 13];
  const counts = platters(parties);
  sameType<typeof counts, number[]>();
});

check({ en: 'Each party gets its own answer', ja: '宴会ごとの枚数を返します' }, () => {
  equal(platters([13, 6, 0, 20, 6]), [3, 1, 0, 4, 1]);
  equal(platters([7]), [2]);
  equal(platters([]), []);
});

check({ en: 'Text is refused', ja: '文字列は受け付けません' }, () => {
  typesOnly(() => {
    // @ts-expect-error
    platters('12');
    // @ts-expect-error
    platters(['12']);
  });
});
