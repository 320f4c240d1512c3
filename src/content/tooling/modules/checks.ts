import { check, equal, sameObject, sameType, unchanged } from '../../checking';
import * as frontDoor from './solution';
import { deliveryFee, type Dish, priceOf } from './solution';

check(
  {
    en: '`priceOf` and the type `Dish` of `menu.ts` are exported',
    ja: '`menu.ts` の `priceOf` と型 `Dish` がエクスポートされています',
  },
  async () => {
    sameType<Dish, { title: string; cost: number }>();
    sameType<typeof priceOf, (dish: Dish) => number>();
    const menu = await import('./menu.js');
    sameObject(priceOf, menu.priceOf);
  },
);

check(
  {
    en: '`deliveryFee` is the default export of `delivery.ts`',
    ja: '`deliveryFee` は `delivery.ts` のデフォルトエクスポートです',
  },
  async () => {
    sameType<typeof deliveryFee, (ward: string) => number>();
    const delivery = await import('./delivery.js');
    sameObject(deliveryFee, delivery.default);
  },
);

check({ en: 'No other value is exported', ja: 'ほかの値はエクスポートされていません' }, () => {
  sameType<keyof typeof frontDoor, 'priceOf' | 'deliveryFee'>();
});

check(
  {
    en: '`menu.ts` and `delivery.ts` are unchanged',
    ja: '`menu.ts` と `delivery.ts` は元のままです',
  },
  () => {
    unchanged('menu.ts');
    unchanged('delivery.ts');
  },
);

check(
  {
    en: '`menu.ts` itself still exports `COST_RATE`',
    ja: '`menu.ts` 自体は、これまでどおり `COST_RATE` をエクスポートします',
  },
  async () => {
    const menu = await import('./menu.js');
    equal(menu.COST_RATE, 0.25);
  },
);
