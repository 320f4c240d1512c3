import { check, sameObject, sameType, unchanged } from '../../checking';
import * as delivery from './delivery.js';
import * as menu from './menu.js';
import * as shop from './solution';
import { deliveryFee, type Dish, priceOf } from './solution';

check(
  {
    en: '`priceOf` and the type `Dish` of `menu.ts` are exported',
    ja: '`menu.ts` の `priceOf` と型 `Dish` がエクスポートされています',
  },
  () => {
    sameType<Dish, { title: string; cost: number }>();
    sameType<typeof priceOf, (dish: Dish) => number>();
    sameObject(priceOf, menu.priceOf);
  },
);

check(
  {
    en: '`deliveryFee` is the default export of `delivery.ts`',
    ja: '`deliveryFee` は `delivery.ts` のデフォルトエクスポートです',
  },
  () => {
    sameType<typeof deliveryFee, (ward: string) => number>();
    sameObject(deliveryFee, delivery.default);
  },
);

check({ en: 'No other value is exported', ja: 'ほかの値はエクスポートされていません' }, () => {
  sameType<keyof typeof shop, 'priceOf' | 'deliveryFee'>();
});

check(
  {
    en: '`menu.ts` and `delivery.ts` are unchanged',
    ja: '`menu.ts` と `delivery.ts` は元のままです',
  },
  () => {
    unchanged('menu.ts');
    unchanged('delivery.ts');
    sameType<keyof typeof menu, 'COST_RATE' | 'priceOf'>();
  },
);
