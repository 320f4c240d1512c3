import { check, equal, sameType, typesOnly } from '../../checking';
import { platters } from './solution';

check({ en: 'A number gives a `number`', ja: '数値を渡すと `number` が返ります' }, () => {
  const count = platters(13);
  sameType<typeof count, number>();
  equal(count, 3);
  equal(platters(6), 1);
});

check({ en: 'An array gives a `number[]`', ja: '配列を渡すと `number[]` が返ります' }, () => {
  const parties = [6, 13];
  const counts = platters(parties);
  sameType<typeof counts, number[]>();
  equal(Array.isArray(counts), true);
});

check({ en: 'Each party gets its own answer', ja: '宴会ごとの枚数を返します' }, () => {
  equal(platters([6, 13, 20]), [1, 3, 4]);
  equal(platters([7]), [2]);
});

check({ en: 'Text is refused', ja: '文字列は受け付けません' }, () => {
  typesOnly(() => {
    // @ts-expect-error
    platters('12');
    // @ts-expect-error
    platters(['12']);
  });
});
