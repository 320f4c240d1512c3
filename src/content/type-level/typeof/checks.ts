import { check, equal, sameType, typesOnly, uses } from '../../checking';
import { type Allergen, type Platter, PLATTERS, type Serves, servesOf } from './solution';

check(
  {
    en: '`Platter` is the keys, derived from `PLATTERS`',
    ja: '`Platter` は、`PLATTERS` から導いたキーの型です',
  },
  () => {
    sameType<Platter, 'sushi' | 'tempura'>();
    uses('Platter', 'PLATTERS');
  },
);

check(
  {
    en: '`Serves` is `4 | 8`, derived from `PLATTERS`',
    ja: '`Serves` は、`PLATTERS` から導いた `4 | 8` です',
  },
  () => {
    sameType<Serves, 4 | 8>();
    uses('Serves', 'PLATTERS');
  },
);

check(
  {
    en: '`Allergen` is every allergen, derived from `PLATTERS`',
    ja: '`Allergen` は、`PLATTERS` から導いたすべてのアレルゲンです',
  },
  () => {
    sameType<Allergen, 'egg' | 'shrimp' | 'wheat'>();
    uses('Allergen', 'PLATTERS');
  },
);

check(
  {
    en: 'The data is the same, and its types do not widen',
    ja: 'データの内容は元のままで、型は広がりません',
  },
  () => {
    equal(PLATTERS, {
      sushi: { serves: 4, allergens: ['egg', 'shrimp'] },
      tempura: { serves: 8, allergens: ['shrimp', 'wheat'] },
    });
    sameType<(typeof PLATTERS)['sushi' | 'tempura']['serves'], 4 | 8>();
    sameType<
      (typeof PLATTERS)['sushi' | 'tempura']['allergens'][number],
      'egg' | 'shrimp' | 'wheat'
    >();
  },
);

check(
  {
    en: '`servesOf` works, and takes only real platters',
    ja: '`servesOf` は実在する大皿の名前だけを受け取り、人数を返します',
  },
  () => {
    equal(servesOf('sushi'), 4);
    equal(servesOf('tempura'), 8);
    typesOnly(() => {
      // @ts-expect-error
      servesOf('pizza');
    });
  },
);
