import { check, equal, sameType, typesOnly } from '../../checking';
import { countOf, type IsList, type Item } from './solution';

check(
  {
    en: '`Item` unwraps arrays and leaves the rest',
    ja: '`Item` は配列なら要素の型、それ以外なら元の型になります',
  },
  () => {
    sameType<Item<string[]>, string>();
    sameType<Item<readonly number[]>, number>();
    sameType<Item<{ ward: string }>, { ward: string }>();
  },
);

check({ en: '`Item` distributes over a union', ja: '`Item` はユニオン型に分配されます' }, () => {
  sameType<Item<number | string[]>, number | string>();
});

check({ en: '`IsList` judges the whole type', ja: '`IsList` は型の全体で判定します' }, () => {
  sameType<IsList<string[]>, true>();
  sameType<IsList<readonly number[] | string[]>, true>();
  sameType<IsList<string>, false>();
  sameType<IsList<string | string[]>, false>();
});

check({ en: '`countOf` looks for one item', ja: '`countOf` には要素を 1 つ渡します' }, () => {
  equal(countOf(['egg', 'milk', 'egg'], 'egg'), 2);
  equal(countOf('egg', 'egg'), 1);
  typesOnly(() => {
    // @ts-expect-error
    countOf(['egg', 'milk'], 980);
  });
});
