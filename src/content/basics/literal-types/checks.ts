import { check, equal, sameType, typesOnly } from '../../checking';
import { serves, type Size, SIZES } from './solution';

check(
  {
    en: '`SIZES` is a read-only tuple of the three sizes',
    ja: '`SIZES` は 3 つのサイズが並ぶ読み取り専用のタプルです',
  },
  () => {
    sameType<typeof SIZES, readonly ['small', 'medium', 'large']>();
    equal(SIZES, ['small', 'medium', 'large']);
  },
);

check({ en: '`Size` allows exactly those three', ja: '`Size` はその 3 つだけを許します' }, () => {
  sameType<Size, 'small' | 'medium' | 'large'>();
});

check(
  { en: '`serves` refuses any other string', ja: '`serves` はそれ以外の文字列を受け付けません' },
  () => {
    typesOnly((text: string) => {
      // @ts-expect-error
      serves('lrage');
      // @ts-expect-error
      serves(text);
    });
  },
);

check({ en: 'The sizes still serve 4, 8 and 12', ja: '人数は 4、8、12 のままです' }, () => {
  equal(serves('small'), 4);
  equal(serves('medium'), 8);
  equal(serves('large'), 12);
});
