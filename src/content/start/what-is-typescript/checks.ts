import { check, equal, sameType } from '../../checking';
import { total, withDelivery } from './solution';

check({ en: '`price` and `fee` are numbers', ja: '`price` と `fee` は数値です' }, () => {
  sameType<Parameters<typeof withDelivery>, [number, number]>();
});

check(
  { en: '`withDelivery` still adds them', ja: '`withDelivery` は、これまでどおり 2 つを足します' },
  () => {
    equal(withDelivery(980, 500), 1480);
  },
);

check({ en: '`total` is the number `12060`', ja: '`total` は数値の `12060` です' }, () => {
  equal(total, 12060);
});
