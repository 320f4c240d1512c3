import { check, equal, typesOnly, unchanged } from '../../checking';
import { Bento, fitsOnBicycle } from './solution';

check(
  {
    en: 'Anything with `grams` can ride beside a `Bento`',
    ja: '`grams` を持つものなら `Bento` と一緒に積めます',
  },
  () => {
    const tea = { grams: 520, hot: true };
    equal(fitsOnBicycle([new Bento(), tea, { grams: 30 }]), true);
  },
);

check(
  {
    en: 'Items without a numeric `grams` are refused',
    ja: '数値の `grams` がないものはエラーになります',
  },
  () => {
    typesOnly(() => {
      // @ts-expect-error
      fitsOnBicycle([{}]);
      // @ts-expect-error
      fitsOnBicycle([{ grams: '450' }]);
      // @ts-expect-error
      fitsOnBicycle([{ grams: undefined }]);
    });
  },
);

check({ en: 'The limit is 8,000 grams in all', ja: '上限は合計 8,000 グラムです' }, () => {
  equal(fitsOnBicycle([]), true);
  equal(fitsOnBicycle([new Bento(), { grams: 7550 }]), true);
  equal(fitsOnBicycle([new Bento(), { grams: 7551 }]), false);
  equal(fitsOnBicycle([{ grams: 3000 }, { grams: 3000 }, { grams: 3000 }]), false);
});

check(
  {
    en: '`Bento` keeps its weight and its private member',
    ja: '`Bento` の重さとプライベートなメンバーは元のままです',
  },
  () => {
    unchanged('Bento.grams');
    typesOnly(() => {
      const lookalike = { grams: 450, recipe: 'house' };
      // @ts-expect-error
      const bento: Bento = lookalike;
    });
  },
);
