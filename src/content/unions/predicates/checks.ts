import { check, equal, sameType, throws, typesOnly } from '../../checking';
import { assertDish, isDish } from './solution';

const NOT_DISHES: unknown[] = [
  null,
  undefined,
  'Soba',
  [],
  { name: 'Soba' },
  { price: 980 },
  { name: 'Soba', price: '980' },
  { name: 7, price: 980 },
];

check(
  {
    en: '`isDish` narrows `unknown` to `Dish`',
    ja: '`isDish` は `unknown` を `Dish` に絞り込みます',
  },
  () => {
    const feed: unknown[] = [];
    for (const value of feed) {
      if (isDish(value)) sameType<typeof value, { name: string; price: number }>();
    }
  },
);

check(
  { en: '`isDish` accepts dishes and nothing else', ja: '`isDish` は料理にだけ `true` を返します' },
  () => {
    equal(isDish({ name: 'Soba', price: 980 }), true);
    equal(isDish({ name: 'Water', price: 0, chilled: true }), true);
    equal(
      NOT_DISHES.filter((value) => isDish(value)),
      [],
    );
  },
);

check(
  {
    en: '`assertDish` narrows the code after it',
    ja: '`assertDish` の呼び出し以降で型が絞り込まれます',
  },
  () => {
    typesOnly(() => {
      const value: unknown = JSON.parse('{}');
      assertDish(value);
      sameType<typeof value, { name: string; price: number }>();
    });
  },
);

check(
  {
    en: '`assertDish` throws for anything but a dish',
    ja: '`assertDish` は料理以外で例外を投げます',
  },
  () => {
    assertDish({ name: 'Soba', price: 980 });
    for (const value of NOT_DISHES) throws(() => assertDish(value));
  },
);
