import { check, equal, sameType, typesOnly } from '../../checking';
import { passes, type Rules } from './solution';

interface Dish {
  name: string;
  price: number;
}

check(
  {
    en: "Each rule takes its own property's value and returns a `boolean`",
    ja: '各ルールは、対応するプロパティの値を受け取って `boolean` を返します',
  },
  () => {
    sameType<keyof Rules<Dish>, 'name' | 'price'>();
    sameType<NonNullable<Rules<Dish>['name']>, (value: string) => boolean>();
    sameType<NonNullable<Rules<Dish>['price']>, (value: number) => boolean>();
    sameType<NonNullable<Rules<{ hot: boolean }>['hot']>, (value: boolean) => boolean>();
    sameType<
      NonNullable<Rules<{ note?: string }>['note']>,
      (value: string | undefined) => boolean
    >();
  },
);

check({ en: 'Rules are optional', ja: 'ルールは省略できます' }, () => {
  const rules: Rules<Dish> = {};
  equal(passes({ name: 'Soba', price: 900 }, rules), true);
});

check({ en: 'Rules are readonly', ja: 'ルールは読み取り専用です' }, () => {
  typesOnly((rules: Rules<Dish>) => {
    // @ts-expect-error
    rules.name = () => true;
    // @ts-expect-error
    rules.price = () => true;
  });
});

check(
  { en: '`passes` still applies the rules', ja: '`passes` は、これまでどおりルールを適用します' },
  () => {
    const rules: Rules<Dish> = { name: (name) => name !== '', price: (yen) => yen !== 0 };
    equal(passes({ name: 'Soba', price: 900 }, rules), true);
    equal(passes({ name: 'Soba', price: 0 }, rules), false);
    equal(passes({ name: '', price: 900 }, rules), false);
    equal(passes({ name: 'Soba', price: 900 }, { ...rules, name: undefined }), true);
  },
);

check(
  {
    en: '`passes` refuses a rule that does not suit its field',
    ja: 'フィールドに合わないルールは `passes` に渡せません',
  },
  () => {
    typesOnly((dish: Dish) => {
      // @ts-expect-error
      passes(dish, { price: (text: string) => text !== '' });
    });
  },
);
