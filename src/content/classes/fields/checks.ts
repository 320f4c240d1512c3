import { check, equal, sameType } from '../../checking';
import { Delivery } from './solution';

check(
  {
    en: '`ward` and `boxes` come from the constructor',
    ja: '`ward` と `boxes` はコンストラクターで受け取ります',
  },
  () => {
    sameType<Delivery['ward'], string>();
    sameType<Delivery['boxes'], number>();
    const delivery = new Delivery('Taito', 4);
    equal(delivery.ward, 'Taito');
    equal(delivery.boxes, 4);
    equal(new Delivery('Koto', 0).ward, 'Koto');
    equal(new Delivery('Koto', 0).boxes, 0);
  },
);

check(
  {
    en: '`delivered` is a boolean that starts as `false`',
    ja: '`delivered` は真偽値で、初期値は `false` です',
  },
  () => {
    sameType<Delivery['delivered'], boolean>();
    equal(new Delivery('Taito', 4).delivered, false);
  },
);

check(
  {
    en: '`signedBy` may be `undefined`, and is at first',
    ja: '`signedBy` は `undefined` を含む型で、最初は値がありません',
  },
  () => {
    sameType<Delivery['signedBy'], string | undefined>();
    equal(new Delivery('Taito', 4).signedBy, undefined);
  },
);

check(
  { en: '`sign` still records the delivery', ja: '`sign` はこれまでどおり配達を記録します' },
  () => {
    const delivery = new Delivery('Taito', 4);
    delivery.sign('Reception');
    equal(delivery.signedBy, 'Reception');
    equal(delivery.delivered, true);
  },
);
