import { check, equal, sameType, throws, typesOnly } from '../../checking';
import { assertDish, isDish } from './solution';

const DISHES: unknown[] = [
  { name: 'Soba', price: 980 },
  { name: 'Water', price: 0, chilled: true },
  { name: '', price: 980 },
  { name: 'Discount', price: -49.5 },
];

const NOT_DISHES: unknown[] = [
  null,
  undefined,
  'Soba',
  '',
  980,
  0,
  true,
  [],
  {},
  { name: 'Soba' },
  { price: 980 },
  { name: 'Soba', price: '980' },
  { name: 'Soba', price: null },
  { name: 7, price: 980 },
  { name: null, price: 980 },
  { name: ['Soba'], price: 980 },
];

check(
  {
    en: '`isDish` narrows `unknown` to `Dish`',
    ja: '`isDish` は `unknown` を `Dish` に絞り込みます',
  },
  () => {
    typesOnly((value: unknown) => {
      const dish = isDish(value) ? value : undefined;
      sameType<typeof dish, { name: string; price: number } | undefined>();
    });
  },
);

check(
  {
    en: '`isDish` is true for an object with a string `name` and a number `price`',
    ja: '`isDish` は、文字列の `name` と数値の `price` を持つオブジェクトに `true` を返します',
  },
  () => {
    for (const value of DISHES) equal(isDish(value), true);
  },
);

check(
  {
    en: '`isDish` is false for anything else, without throwing',
    ja: 'それ以外では、`isDish` は例外を投げずに `false` を返します',
  },
  () => {
    for (const value of NOT_DISHES) equal(isDish(value), false);
  },
);

check(
  {
    en: '`assertDish` narrows the code after it',
    ja: '`assertDish` の呼び出し以降で型が絞り込まれます',
  },
  () => {
    const value: unknown = { name: 'Soba', price: 980 };
    assertDish(value);
    sameType<typeof value, { name: string; price: number }>();
  },
);

check(
  {
    en: '`assertDish` throws for anything but a dish',
    ja: '`assertDish` は料理以外で例外を投げます',
  },
  () => {
    for (const value of NOT_DISHES) throws(() => assertDish(value));
  },
);

check(
  { en: '`assertDish` lets a dish through', ja: '`assertDish` は料理では例外を投げません' },
  () => {
    for (const value of DISHES) assertDish(value);
  },
);
