import { check, equal, otherObject, sameObject, sameType, typesOnly } from '../../checking';
import { Dish, withPrice } from './solution';

class Platter extends Dish {
  constructor(
    readonly serves: number,
    title: string,
    yen: number,
  ) {
    super(title, yen);
  }

  perGuest(): number {
    return this.yen / this.serves;
  }
}

check(
  {
    en: 'The copy has the new price and its methods',
    ja: 'コピーは新しい価格になり、メソッドも使えます',
  },
  () => {
    equal(withPrice(new Dish('Soba', 980), 780).label(), 'Soba ¥780');
    equal(withPrice(new Dish('Udon', 850), 0).label(), 'Udon ¥0');
  },
);

check(
  {
    en: 'A subclass keeps its prototype and fields',
    ja: 'サブクラスのプロトタイプとフィールドを引き継ぎます',
  },
  () => {
    const platter = new Platter(8, 'Sushi', 6000);
    const offer = withPrice(platter, 4000);
    equal(offer, { serves: 8, title: 'Sushi', yen: 4000 });
    sameObject(Object.getPrototypeOf(offer), Platter.prototype);
    equal(offer.perGuest(), 500);
  },
);

check(
  {
    en: 'The result is a copy, and the original is unchanged',
    ja: '戻り値はコピーで、元のオブジェクトは変わりません',
  },
  () => {
    const dish = new Dish('Soba', 980);
    withPrice(dish, 780);
    equal(dish, { title: 'Soba', yen: 980 });
    otherObject(withPrice(dish, 980), dish);
  },
);

check(
  {
    en: 'It takes any `Dish` and returns the same type',
    ja: '`Dish` を受け取り、同じ型を返します',
  },
  () => {
    typesOnly(() => {
      const offer = withPrice(new Platter(8, 'Sushi', 6000), 4000);
      sameType<typeof offer, Platter>();
      // @ts-expect-error
      withPrice('Soba', 780);
    });
  },
);
