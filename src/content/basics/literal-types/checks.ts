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
  { en: '`serves` refuses a misspelt size', ja: '`serves` はつづりの違うサイズを受け付けません' },
  () => {
    typesOnly(() => {
      // @ts-expect-error
      serves('lrage');
    });
  },
);

check({ en: 'The sizes still serve 4, 8 and 12', ja: '人数は 4、8、12 のままです' }, () => {
  equal([serves('small'), serves('medium'), serves('large')], [4, 8, 12]);
});
