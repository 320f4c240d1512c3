import { check, equal, typesOnly } from '../../checking';
import { Spice, spiceName } from './solution';

check(
  { en: 'The members have the codes 1, 2, 3 and 9', ja: 'メンバーの値は 1、2、3、9 です' },
  () => {
    equal([Spice.Mild, Spice.Medium, Spice.Hot, Spice.Fiery], [1, 2, 3, 9]);
  },
);

check({ en: '0 and 4 are refused as a `Spice`', ja: '0 や 4 は `Spice` に代入できません' }, () => {
  typesOnly(() => (spice: Spice) => {
    // @ts-expect-error
    spice = 0;
    // @ts-expect-error
    spice = 4;
    return spice;
  });
});

check(
  { en: '`spiceName` names each code', ja: '`spiceName` はコードに対応する名前を返します' },
  () => {
    equal(
      [1, 2, 3, 9].map((code) => spiceName(code)),
      ['Mild', 'Medium', 'Hot', 'Fiery'],
    );
  },
);

check(
  { en: 'Any other number is `Unknown`', ja: 'それ以外の数値では `Unknown` を返します' },
  () => {
    for (const code of [0, 4, 10, -1, 1.5]) equal(spiceName(code), 'Unknown');
  },
);
