import { check, sameType, typesOnly, unchanged, uses } from '../../checking';
import type { Assignable, IsNever, NullableKeys, Tests } from './solution';

check(
  {
    en: '`NullableKeys` gives the keys that allow `null`, optional or not',
    ja: '`NullableKeys` は、省略可能かどうかによらず `null` を許すキーを返します',
  },
  () => {
    sameType<NullableKeys<{ ward: string; floor: number | null }>, 'floor'>();
    sameType<NullableKeys<{ note?: string; tip?: number | null; van: null }>, 'tip' | 'van'>();
    sameType<NullableKeys<{ note?: string; floor: number | undefined }>, never>();
  },
);

check(
  {
    en: '`Assignable` judges the whole of `From`',
    ja: '`Assignable` は `From` の全体を判定します',
  },
  () => {
    sameType<Assignable<'Soba' | 'Udon', string>, true>();
    sameType<Assignable<string, 'Soba'>, false>();
    sameType<Assignable<string | number, string>, false>();
    sameType<Assignable<never, string>, true>();
  },
);

check(
  {
    en: '`IsNever` is `true` for `never` alone',
    ja: '`IsNever` は `never` のときだけ `true` です',
  },
  () => {
    sameType<IsNever<never>, true>();
    sameType<IsNever<undefined>, false>();
    sameType<IsNever<string | number>, false>();
    sameType<IsNever<unknown>, false>();
  },
);

check(
  {
    en: '`Tests` has four or more passing tests, and covers the three types',
    ja: '`Tests` には通るテストが 4 件以上あり、3 つの型を扱っています',
  },
  () => {
    typesOnly((tests: Tests) => tests satisfies readonly [true, true, true, true, ...true[]]);
    uses('Tests', 'NullableKeys');
    uses('Tests', 'Assignable');
    uses('Tests', 'IsNever');
  },
);

check(
  { en: '`Equal` and `Expect` are unchanged', ja: '`Equal` と `Expect` は変更されていません' },
  () => {
    unchanged('Equal');
    unchanged('Expect');
  },
);
