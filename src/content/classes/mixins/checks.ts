import { check, equal, sameType, typesOnly } from '../../checking';
import { GiftWrapped } from './solution';

class Cake {
  constructor(readonly slices: number) {}

  price(): number {
    return this.slices * 500;
  }
}

check(
  {
    en: "It keeps the base's constructor and members",
    ja: '元のコンストラクターとメンバーを引き継ぎます',
  },
  () => {
    const GiftCake = GiftWrapped(Cake);
    const cake = new GiftCake(8);
    sameType<typeof cake.slices, number>();
    equal(cake.slices, 8);
    typesOnly(() => {
      // @ts-expect-error
      new GiftCake('eight');
    });
  },
);

check({ en: 'It adds a red `ribbon`', ja: '赤い `ribbon` が加わります' }, () => {
  const cake = new (GiftWrapped(Cake))(8);
  sameType<typeof cake.ribbon, string>();
  equal(cake.ribbon, 'red');
});

check(
  {
    en: 'Each wrapping adds 200 yen, and the base is unchanged',
    ja: '包むたびに 200 円高くなり、元のクラスは変わりません',
  },
  () => {
    equal(new (GiftWrapped(Cake))(8).price(), 4200);
    equal(new (GiftWrapped(GiftWrapped(Cake)))(2).price(), 1400);
    equal(new Cake(8).price(), 4000);
  },
);

check({ en: 'A class without `price` is refused', ja: '`price` のないクラスは渡せません' }, () => {
  typesOnly(() => {
    class Napkin {
      colour = 'white';
    }
    // @ts-expect-error
    GiftWrapped(Napkin);
  });
});
