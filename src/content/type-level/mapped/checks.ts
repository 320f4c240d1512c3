import { check, equal, sameType, typesOnly } from '../../checking';
import { passes, type Rules } from './solution';

interface Dish {
  name: string;
  price: number;
}

check(
  {
    en: "Each rule takes its own property's type",
    ja: '各ルールは、対応するプロパティの型を受け取ります',
  },
  () => {
    sameType<keyof Rules<Dish>, 'name' | 'price'>();
    sameType<NonNullable<Rules<Dish>['name']>, (value: string) => boolean>();
    sameType<NonNullable<Rules<{ km: number }>['km']>, (value: number) => boolean>();
  },
);

check({ en: 'Rules are optional', ja: 'ルールは省略できます' }, () => {
  equal(passes<Dish>({ name: 'Soba', price: 900 }, {}), true);
});

check({ en: 'Rules are readonly', ja: 'ルールは読み取り専用です' }, () => {
  typesOnly(() => (rules: Rules<Dish>) => {
    // @ts-expect-error
    rules.price = () => true;
  });
});

check({ en: '`passes` applies the rules', ja: '`passes` はルールを適用します' }, () => {
  const rules: Rules<Dish> = { name: (name) => name.length > 0, price: (yen) => yen > 0 };
  equal(passes({ name: 'Soba', price: 900 }, rules), true);
  equal(passes({ name: 'Soba', price: -1 }, rules), false);
  equal(passes({ name: '', price: 900 }, rules), false);
});
