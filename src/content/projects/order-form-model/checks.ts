import { check, equal, sameType } from '../../checking';
import { Category, changeCount, type Dish, type Line } from './solution';

const dishOf = (id: string): Dish => ({
  id,
  name: { en: id, ja: id },
  category: Category.Bento,
  yen: 980,
});

check(
  { en: '`Category` has its three members', ja: '`Category` は 3 つのメンバーを持ちます' },
  () => {
    equal([Category.Bento, Category.Platter, Category.Drink], ['bento', 'platter', 'drink']);
    sameType<`${Category}`, 'bento' | 'platter' | 'drink'>();
  },
);

check(
  {
    en: '`Dish` and `Line` have their read-only properties',
    ja: '`Dish` と `Line` は読み取り専用のプロパティを持ちます',
  },
  () => {
    sameType<
      Dish,
      Readonly<{ id: string; name: { en: string; ja: string }; category: Category; yen: number }>
    >();
    sameType<Line, { readonly dish: Dish; readonly count: number }>();
  },
);

check({ en: 'A new dish goes at the end', ja: '新しい料理は末尾に加わります' }, () => {
  const [soba, tofu] = [dishOf('soba'), dishOf('tofu')];
  equal(changeCount([{ dish: soba, count: 1 }], tofu, 2), [
    { dish: soba, count: 1 },
    { dish: tofu, count: 2 },
  ]);
});

check(
  {
    en: 'A dish with the same `id` keeps its place',
    ja: '`id` が同じ料理は、位置を保ったまま個数が変わります',
  },
  () => {
    const [soba, tofu] = [dishOf('soba'), dishOf('tofu')];
    const lines = [
      { dish: soba, count: 2 },
      { dish: tofu, count: 1 },
    ];
    equal(changeCount(lines, dishOf('soba'), 3), [
      { dish: soba, count: 5 },
      { dish: tofu, count: 1 },
    ]);
    equal(changeCount(lines, soba, -1), [
      { dish: soba, count: 1 },
      { dish: tofu, count: 1 },
    ]);
  },
);

check({ en: 'A count of 0 or less is left out', ja: '個数が 0 以下の明細は含めません' }, () => {
  const soba = dishOf('soba');
  equal(changeCount([{ dish: soba, count: 1 }], soba, -1), []);
  equal(changeCount([{ dish: soba, count: 1 }], soba, -5), []);
  equal(changeCount([], soba, -1), []);
  equal(changeCount([], soba, 0), []);
});

check(
  {
    en: 'What was passed in may be read-only, and does not change',
    ja: '読み取り専用の配列を渡せて、その内容は変わりません',
  },
  () => {
    const soba = dishOf('soba');
    const lines: readonly Line[] = [{ dish: soba, count: 1 }];
    changeCount(lines, soba, 1);
    changeCount(lines, dishOf('tofu'), 1);
    equal(lines, [{ dish: soba, count: 1 }]);
    sameType<ReturnType<typeof changeCount>[number], Line>();
  },
);
