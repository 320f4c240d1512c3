import { check, equal, sameType } from '../../checking';
import * as shop from './solution';
import { deliveryFee, type Dish, priceOf } from './solution';

check(
  {
    en: '`priceOf` and the type `Dish` are exported',
    ja: '`priceOf` と型 `Dish` がエクスポートされています',
  },
  () => {
    sameType<Dish, { title: string; cost: number }>();
    sameType<typeof priceOf, (dish: Dish) => number>();
    equal(priceOf({ title: 'Soba', cost: 245 }), 980);
    equal(priceOf({ title: 'Udon', cost: 200 }), 800);
  },
);

check({ en: '`deliveryFee` is exported', ja: '`deliveryFee` がエクスポートされています' }, () => {
  sameType<typeof deliveryFee, (ward: string) => number>();
  equal(deliveryFee('Chiyoda'), 0);
  equal(deliveryFee('Nerima'), 500);
});

check({ en: 'No other value is exported', ja: 'ほかの値はエクスポートされていません' }, () => {
  equal('COST_RATE' in shop, false);
  sameType<keyof typeof shop, 'priceOf' | 'deliveryFee'>();
});
