import { check, equal, sameType, typesOnly } from '../../checking';
import { Spice, spiceName } from './solution';

check(
  { en: 'The members have the codes 1, 2, 3 and 9', ja: 'メンバーの値は 1、2、3、9 です' },
  () => {
    equal([Spice.Mild, Spice.Medium, Spice.Hot, Spice.Fiery], [1, 2, 3, 9]);
  },
);

check({ en: '`Spice` has no other members', ja: '`Spice` にほかのメンバーはありません' }, () => {
  sameType<keyof typeof Spice, 'Mild' | 'Medium' | 'Hot' | 'Fiery'>();
});

check(
  { en: '`spiceName` names each code', ja: '`spiceName` はコードに対応する名前を返します' },
  () => {
    typesOnly(() => spiceName(1) satisfies string);
    equal(spiceName(1), 'Mild');
    equal(spiceName(2), 'Medium');
    equal(spiceName(3), 'Hot');
    equal(spiceName(9), 'Fiery');
  },
);

check(
  { en: 'Any other number is `Unknown`', ja: 'それ以外の数値では `Unknown` を返します' },
  () => {
    equal(spiceName(4), 'Unknown');
    for (const code of [0, 8, 10, -1, 1.5, NaN, Infinity]) equal(spiceName(code), 'Unknown');
  },
);
