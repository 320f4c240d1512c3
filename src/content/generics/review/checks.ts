import { check, equal, sameType, typesOnly } from '../../checking';
import { createCatalogue } from './solution';

interface Dish {
  code: string;
  yen: number;
  hot: boolean;
}

check(
  {
    en: '`find` gives the item with that id, or `undefined`',
    ja: '`find` は、その ID の要素か `undefined` を返します',
  },
  () => {
    const vans = createCatalogue(
      [
        { id: 0, ward: 'Chuo' },
        { id: 7, ward: 'Koto' },
      ],
      'id',
    );
    const van = vans.find(0);
    sameType<typeof van, { id: number; ward: string } | undefined>();
    equal(van, { id: 0, ward: 'Chuo' });
    equal(vans.find(7), { id: 7, ward: 'Koto' });
    equal(vans.find(1), undefined);
  },
);

check(
  {
    en: '`column` gives one property of each item, with its type',
    ja: '`column` は、各要素のプロパティをその型で返します',
  },
  () => {
    const dishes: readonly Dish[] = [
      { code: 'soba', yen: 780, hot: true },
      { code: 'eel', yen: 2400, hot: true },
    ];
    const prices = createCatalogue(dishes, 'code').column('yen');
    sameType<typeof prices, number[]>();
    equal(prices, [780, 2400]);
  },
);

check(
  {
    en: '`put` adds or replaces, and the original array is unchanged',
    ja: '`put` は追加か置き換えをし、元の配列は変わりません',
  },
  () => {
    const items = [
      { id: 9, yen: 780 },
      { id: 5, yen: 2400 },
    ];
    const menu = createCatalogue(items, 'id');
    menu.put({ id: 1, yen: 150 });
    menu.put({ id: 9, yen: 820 });
    equal(menu.column('yen'), [820, 2400, 150]);
    equal(menu.find(9), { id: 9, yen: 820 });
    equal(items, [
      { id: 9, yen: 780 },
      { id: 5, yen: 2400 },
    ]);
  },
);

check(
  {
    en: '`groupBy` gives a `Map` from each label to its items',
    ja: '`groupBy` は、ラベルごとの要素を `Map` で返します',
  },
  () => {
    const soba: Dish = { code: 'soba', yen: 780, hot: true };
    const tea: Dish = { code: 'tea', yen: 150, hot: false };
    const eel: Dish = { code: 'eel', yen: 2400, hot: true };
    const menu = createCatalogue([soba, tea], 'code');
    menu.put(eel);
    const groups = menu.groupBy((dish) => dish.hot);
    sameType<typeof groups, Map<boolean, Dish[]>>();
    equal(groups.get(true), [soba, eel]);
    equal(groups.get(false), [tea]);
    equal(groups.size, 2);
  },
);

check(
  {
    en: '`fill` puts what was loaded, and counts the items',
    ja: '`fill` は読み込んだ要素を追加し、全要素数を返します',
  },
  async () => {
    const menu = createCatalogue(
      [
        { id: 1, yen: 780 },
        { id: 2, yen: 900 },
      ],
      'id',
    );
    const filling = menu.fill(async () => [
      { id: 3, yen: 150 },
      { id: 1, yen: 820 },
    ]);
    sameType<typeof filling, Promise<number>>();
    equal(await filling, 3);
    equal(menu.column('yen'), [820, 900, 150]);
  },
);

check(
  { en: 'Wrong names, ids and items are refused', ja: '誤った名前、ID、要素はエラーになります' },
  () => {
    typesOnly((dishes: Dish[]) => {
      const menu = createCatalogue(dishes, 'code');
      // @ts-expect-error
      createCatalogue(dishes, 'id');
      // @ts-expect-error
      menu.column('price');
      // @ts-expect-error
      menu.find(780);
      // @ts-expect-error
      menu.put({ code: 'van' });
      // @ts-expect-error
      menu.fill(async () => [{ code: 'van' }]);
    });
  },
);
