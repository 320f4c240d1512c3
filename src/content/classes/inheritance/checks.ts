import { check, equal, sameType } from '../../checking';
import { Delivery, RushDelivery } from './solution';

check(
  {
    en: 'A `RushDelivery` is a `Delivery` with a deadline',
    ja: '`RushDelivery` は、期限を持つ `Delivery` です',
  },
  () => {
    sameType<RushDelivery['deadline'], string>();
    const rush = new RushDelivery(4, '11:30');
    equal([rush.km, rush.deadline], [4, '11:30']);
    equal(rush instanceof Delivery, true);
  },
);

check({ en: 'Only a rush costs 500 yen more', ja: '急ぎの配達だけが 500 円高くなります' }, () => {
  const round: Delivery[] = [new Delivery(4), new RushDelivery(4, '11:30')];
  equal(
    round.map((delivery) => delivery.fee()),
    [700, 1200],
  );
});

check({ en: '`summary` shows the higher fee', ja: '`summary` に割増後の料金が出ます' }, () => {
  equal(new RushDelivery(2, '11:30').summary(), '2 km: 1000 yen');
});

check(
  {
    en: "The fee follows a change to the parent's formula",
    ja: '親の計算式が変わると、料金も追従します',
  },
  () => {
    const original = Delivery.prototype.fee;
    Delivery.prototype.fee = () => 2000;
    try {
      equal(new RushDelivery(4, '11:30').fee(), 2500);
    } finally {
      Delivery.prototype.fee = original;
    }
  },
);
