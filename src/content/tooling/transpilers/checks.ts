import { avoids, check, equal, sameType, typesOnly, unchanged } from '../../checking';
import { Bento, Size } from './solution';

check(
  {
    en: 'The enum is gone, and `tsconfig.json` is unchanged',
    ja: '列挙型がなくなり、`tsconfig.json` は元のままです',
  },
  () => {
    avoids('enum');
    unchanged('tsconfig.json');
  },
);

check(
  {
    en: '`Size` keeps its values, which cannot be assigned to',
    ja: '`Size` の値は元のままで、代入はできません',
  },
  () => {
    equal(Size.Regular, 'regular');
    equal(Size.Large, 'large');
    typesOnly(() => {
      // @ts-expect-error
      Size.Regular = Size.Regular;
      // @ts-expect-error
      Size.Large = Size.Large;
    });
  },
);

check(
  {
    en: 'The type `Size` has just the two sizes',
    ja: '型 `Size` は 2 つのサイズだけを受け付けます',
  },
  () => {
    sameType<`${Size}`, 'regular' | 'large'>();
    sameType<Bento['size'], Size>();
  },
);

check(
  { en: 'A `Bento` has a read-only `title`', ja: '`Bento` は読み取り専用の `title` を持ちます' },
  () => {
    equal(new Bento('Salmon').title, 'Salmon');
    typesOnly((bento: Bento) => {
      // @ts-expect-error
      bento.title = 'Tofu';
    });
  },
);

check(
  {
    en: '`size` has its default and can change, and `yen` follows it',
    ja: '`size` にはデフォルトがあり、変更すると `yen` も変わります',
  },
  () => {
    const bento = new Bento('Salmon');
    equal([bento.size, bento.yen], ['regular', 980]);
    bento.size = Size.Large;
    equal(bento.yen, 1200);
    equal(new Bento('Tofu', Size.Large).size, 'large');
  },
);
