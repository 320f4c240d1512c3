import { check, equal, sameType, typesOnly } from '../../checking';
import { type Allergen, type Platter, PLATTERS, type Serves, servesOf } from './solution';

check(
  { en: '`Platter` is the keys of `PLATTERS`', ja: '`Platter` は `PLATTERS` のキーです' },
  () => {
    sameType<Platter, 'sushi' | 'tempura'>();
    sameType<Platter, keyof typeof PLATTERS>();
  },
);

check(
  { en: '`Serves` is `4 | 8`, as in the data', ja: '`Serves` はデータと同じ `4 | 8` です' },
  () => {
    sameType<Serves, 4 | 8>();
    sameType<(typeof PLATTERS)['sushi' | 'tempura']['serves'], 4 | 8>();
  },
);

check(
  {
    en: '`Allergen` is every allergen listed',
    ja: '`Allergen` はデータにあるすべてのアレルゲンです',
  },
  () => {
    sameType<Allergen, 'egg' | 'shrimp' | 'wheat'>();
    equal(PLATTERS.sushi.allergens, ['egg', 'shrimp']);
    equal(PLATTERS.tempura.allergens, ['shrimp', 'wheat']);
  },
);

check(
  {
    en: '`servesOf` takes only real platters',
    ja: '`servesOf` には実在する大皿の名前だけを渡せます',
  },
  () => {
    equal([servesOf('sushi'), servesOf('tempura')], [4, 8]);
    typesOnly(() => {
      // @ts-expect-error
      servesOf('pizza');
    });
  },
);
