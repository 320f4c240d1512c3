import { check, equal, otherObject, sameObject, throws } from '../../checking';
import { Dish, revive } from './solution';

check(
  {
    en: '`withPrice` returns a real `Dish` at the new price',
    ja: '`withPrice` は新しい価格の本物の `Dish` を返します',
  },
  () => {
    const offer: Dish = new Dish('Soba', 980).withPrice(780);
    sameObject(Object.getPrototypeOf(offer), Dish.prototype);
    equal(offer.label(), 'Soba ¥780');
    equal(offer.withPrice(0).label(), 'Soba ¥0');
  },
);

check({ en: 'The original is left alone', ja: '元の料理は変わりません' }, () => {
  const dish = new Dish('Soba', 980);
  otherObject(dish.withPrice(780), dish);
  equal(dish.title, 'Soba');
  equal(dish.yen, 980);
});

check({ en: '`revive` returns a real `Dish`', ja: '`revive` は本物の `Dish` を返します' }, () => {
  const dish: Dish = revive('{"title":"Udon","yen":850}');
  sameObject(Object.getPrototypeOf(dish), Dish.prototype);
  equal(dish.label(), 'Udon ¥850');
  equal(revive('{"title":"","yen":0}').label(), ' ¥0');
});

check(
  { en: 'Other data throws a `TypeError`', ja: '形の違うデータでは `TypeError` を投げます' },
  () => {
    for (const json of [
      'null',
      '850',
      '{"title":"Udon"}',
      '{"yen":850}',
      '{"title":1,"yen":850}',
      '{"title":"Udon","yen":"850"}',
    ]) {
      throws(() => revive(json), TypeError);
    }
  },
);

check(
  { en: 'A negative price throws a `RangeError`', ja: '負の価格では `RangeError` を投げます' },
  () => {
    throws(() => new Dish('Soba', 980).withPrice(-1), RangeError);
    throws(() => revive('{"title":"Udon","yen":-1}'), RangeError);
  },
);

check(
  {
    en: 'All dishes share one `label` function',
    ja: 'すべての料理が 1 つの `label` 関数を共有します',
  },
  () => {
    sameObject(new Dish('Soba', 980).label, new Dish('Udon', 850).label);
  },
);
