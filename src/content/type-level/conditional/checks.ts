import { check, equal, sameType, typesOnly } from '../../checking';
import { countOf, type IsList, type Item } from './solution';

check(
  {
    en: '`Item` of an array, readonly or not, is its element type',
    ja: '配列（読み取り専用も含む）の `Item` は要素の型です',
  },
  () => {
    sameType<Item<string[]>, string>();
    sameType<Item<readonly number[]>, number>();
    sameType<Item<[string, number]>, string | number>();
    sameType<Item<string[][]>, string[]>();
  },
);

check(
  { en: '`Item` of anything else is that type itself', ja: '配列以外の `Item` は元の型のままです' },
  () => {
    sameType<Item<{ ward: string }>, { ward: string }>();
    sameType<Item<'egg'>, 'egg'>();
    sameType<Item<Set<string>>, Set<string>>();
  },
);

check(
  {
    en: '`Item` treats each member of a union separately',
    ja: '`Item` はユニオン型をメンバーごとに処理します',
  },
  () => {
    sameType<Item<number | string[]>, number | string>();
    sameType<Item<readonly boolean[] | null | undefined>, boolean | null | undefined>();
  },
);

check({ en: '`IsList` is `true` for array types', ja: '配列型の `IsList` は `true` です' }, () => {
  sameType<IsList<string[]>, true>();
  sameType<IsList<readonly number[]>, true>();
  sameType<IsList<[string, number]>, true>();
  sameType<IsList<{ ward: string }[] | string[]>, true>();
});

check(
  {
    en: '`IsList` is `false` unless the whole type is an array',
    ja: '型の全体が配列でなければ、`IsList` は `false` です',
  },
  () => {
    sameType<IsList<string>, false>();
    sameType<IsList<Set<string>>, false>();
    sameType<IsList<{ length: number }>, false>();
    sameType<IsList<string | string[]>, false>();
    sameType<IsList<string[] | undefined>, false>();
  },
);

check(
  {
    en: '`countOf` still counts one item',
    ja: '`countOf` は、これまでどおり 1 つの要素の個数を返します',
  },
  () => {
    equal(countOf(['egg', 'milk', 'egg'], 'egg'), 2);
    equal(countOf(['egg', 'milk'], 'wheat'), 0);
    equal(countOf('egg', 'egg'), 1);
    equal(countOf(0, 0), 1);
    typesOnly(() => {
      // @ts-expect-error
      countOf(['egg', 'milk'], 980);
    });
  },
);
