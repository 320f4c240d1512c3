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
    const slices = cake.slices;
    sameType<typeof slices, number>();
    equal(slices, 8);
    typesOnly(() => {
      // @ts-expect-error
      new GiftCake('eight');
    });
  },
);

check(
  { en: 'It takes any class with `price`', ja: '`price` を持つクラスなら何でも渡せます' },
  () => {
    class Tea {
      constructor(
        readonly leaf: string,
        readonly grams: number,
      ) {}

      price(): number {
        return this.grams * 10;
      }

      label(): string {
        return `${this.leaf} ${this.grams} g`;
      }
    }
    const tea = new (GiftWrapped(Tea))('Sencha', 80);
    equal(tea.label(), 'Sencha 80 g');
    const price = tea.price();
    sameType<typeof price, number>();
    equal(price, 1000);
  },
);

check({ en: 'It adds a red `ribbon`', ja: '赤い `ribbon` が加わります' }, () => {
  const cake = new (GiftWrapped(Cake))(8);
  cake.ribbon satisfies string;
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

check(
  {
    en: 'A class without `price(): number` is refused',
    ja: '`price(): number` のないクラスは渡せません',
  },
  () => {
    typesOnly(() => {
      class Napkin {
        colour = 'white';
      }
      // @ts-expect-error
      GiftWrapped(Napkin);
    });
    typesOnly(() => {
      class Tuna {
        price(): string {
          return 'Market price';
        }
      }
      // @ts-expect-error
      GiftWrapped(Tuna);
    });
    typesOnly(() => {
      class Sample {
        price(): number | undefined {
          return undefined;
        }
      }
      // @ts-expect-error
      GiftWrapped(Sample);
    });
    typesOnly(() => {
      class Candle {
        price = 100;
      }
      // @ts-expect-error
      GiftWrapped(Candle);
    });
  },
);
