import { check, equal, sameType, unchanged, uses } from '../../checking';
import { Delivery, RushDelivery } from './solution';

check(
  {
    en: 'A `RushDelivery` is a `Delivery` with a deadline',
    ja: '`RushDelivery` は、期限を持つ `Delivery` です',
  },
  () => {
    uses('RushDelivery', 'extends');
    const rush = new RushDelivery(4, '11:30');
    rush satisfies Delivery;
    sameType<typeof rush.deadline, string>();
    equal(rush.km, 4);
    equal(rush.deadline, '11:30');
    equal(new RushDelivery(2, '18:00').deadline, '18:00');
  },
);

check({ en: 'A rush costs 500 yen more', ja: '急ぎの配達は 500 円高くなります' }, () => {
  equal(new RushDelivery(4, '11:30').fee(), 1200);
  equal(new RushDelivery(0, '11:30').fee(), 800);
});

check({ en: '`summary` shows the higher fee', ja: '`summary` に割増後の料金が出ます' }, () => {
  equal(new RushDelivery(2, '11:30').summary(), '2 km: 1000 yen');
});

check({ en: '`Delivery` is as it was', ja: '`Delivery` は元のままです' }, () => {
  unchanged('Delivery');
});

// This one changes `Delivery`, so it comes last.
check(
  {
    en: "The fee follows a change to the parent's formula",
    ja: '親の計算式が変わると、料金も追従します',
  },
  () => {
    const rush = new RushDelivery(4, '11:30');
    Delivery.prototype.fee = () => 2000;
    equal(rush.fee(), 2500);
  },
);
