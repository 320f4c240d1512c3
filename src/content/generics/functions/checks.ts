import { check, equal, sameType } from '../../checking';
import { intoCrates } from './solution';

check({ en: 'Numbers give `number[][]`', ja: '数値の配列を渡すと `number[][]` が返ります' }, () => {
  const prices = [980, 1200, 650];
  const crates = intoCrates(prices, 2);
  sameType<typeof crates, number[][]>();
  equal(crates, [[980, 1200], [650]]);
});

check({ en: 'Objects keep their type too', ja: 'オブジェクトの型も保たれます' }, () => {
  const dishes = [{ name: 'Soba' }, { name: 'Udon' }];
  const crates = intoCrates(dishes, 1);
  sameType<typeof crates, { name: string }[][]>();
  equal(crates, [[{ name: 'Soba' }], [{ name: 'Udon' }]]);
});

check(
  { en: 'Readonly and empty arrays still work', ja: '読み取り専用の配列や空の配列も渡せます' },
  () => {
    const wards: readonly string[] = ['Minato', 'Kita'];
    const crates = intoCrates(wards, 5);
    sameType<typeof crates, string[][]>();
    equal(crates, [['Minato', 'Kita']]);
    equal(intoCrates(wards.slice(2), 5), []);
  },
);
