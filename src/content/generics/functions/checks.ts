import { check, equal, sameType } from '../../checking';
import { intoCrates } from './solution';

check({ en: 'Numbers give `number[][]`', ja: '数値の配列を渡すと `number[][]` が返ります' }, () => {
  const prices = [980, 1200, 650];
  const crates = intoCrates(prices, 2);
  sameType<typeof crates, number[][]>();
  equal(crates, [[980, 1200], [650]]);
});

check({ en: 'Any other type is kept too', ja: 'ほかのどんな型も保たれます' }, () => {
  const dishes = [{ name: 'Soba' }, null, ['Tea', 'Cake']];
  const crates = intoCrates(dishes, 1);
  sameType<typeof crates, ({ name: string } | null | string[])[][]>();
  equal(crates, [[{ name: 'Soba' }], [null], [['Tea', 'Cake']]]);
});

check({ en: 'Readonly arrays are still accepted', ja: '読み取り専用の配列も渡せます' }, () => {
  const wards: readonly string[] = ['Minato', 'Kita'];
  const crates = intoCrates(wards, 5);
  sameType<typeof crates, string[][]>();
  equal(crates, [['Minato', 'Kita']]);
});

check({ en: 'As before, no crate is empty', ja: 'これまでどおり、空の箱はできません' }, () => {
  equal(intoCrates([0, 1, 2, 3], 2), [
    [0, 1],
    [2, 3],
  ]);
  equal(intoCrates([], 5), []);
});

check(
  { en: 'As before, the list is left alone', ja: 'これまでどおり、元のリストは変わりません' },
  () => {
    const prices = [980, 1200, 650];
    intoCrates(prices, 2);
    equal(prices, [980, 1200, 650]);
  },
);
