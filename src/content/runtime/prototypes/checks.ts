import { check, equal, sameType, typesOnly } from '../../checking';
import { Dish, withPrice } from './solution';

class Platter extends Dish {
  serves = 6;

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
    equal(withPrice(new Dish('Udon', 850), 600).label(), 'Udon ¥600');
  },
);

check(
  {
    en: 'A subclass keeps its prototype and fields',
    ja: 'サブクラスのプロトタイプとフィールドを引き継ぎます',
  },
  () => {
    const platter = new Platter('Sushi', 6000);
    platter.serves = 8;
    const offer = withPrice(platter, 4000);
    equal(Object.getPrototypeOf(offer) === Platter.prototype, true);
    equal(offer.perGuest(), 500);
  },
);

check({ en: 'The original is unchanged', ja: '元のオブジェクトは変わりません' }, () => {
  const dish = new Dish('Soba', 980);
  withPrice(dish, 780);
  equal(dish.yen, 980);
});

check(
  {
    en: 'It takes any `Dish` and returns the same type',
    ja: '`Dish` を受け取り、同じ型を返します',
  },
  () => {
    typesOnly(() => {
      const offer = withPrice(new Platter('Sushi', 6000), 4000);
      sameType<typeof offer, Platter>();
      // @ts-expect-error
      withPrice('Soba', 780);
    });
  },
);
