import { check, equal, throws, typesOnly } from '../../checking';
import { GiftCard } from './solution';

check(
  { en: '`code` can be read but not assigned', ja: '`code` は読めますが、代入はできません' },
  () => {
    equal(new GiftCard('G-17', 3000).code, 'G-17');
    typesOnly(() => {
      // @ts-expect-error
      new GiftCard('G-17', 3000).code = 'G-18';
    });
  },
);

check(
  {
    en: 'The compiler refuses `balance` from outside',
    ja: '外から `balance` を使うとコンパイルエラーになります',
  },
  () => {
    typesOnly(() => {
      // @ts-expect-error
      return new GiftCard('G-17', 3000).balance;
    });
  },
);

check(
  {
    en: 'No property holds the balance at run time',
    ja: '実行時にも、残高を持つプロパティはありません',
  },
  () => {
    const card = new GiftCard('G-17', 3000);
    const keys = [...Reflect.ownKeys(card), ...Reflect.ownKeys(GiftCard.prototype)];
    const keysWithBalance = keys.filter((key) =>
      JSON.stringify([Reflect.get(card, key)]).includes('3000'),
    );
    equal(keysWithBalance, []);
  },
);

check(
  { en: 'Each card can spend all that it has', ja: 'カードごとに、残高をすべて使えます' },
  () => {
    const card = new GiftCard('G-17', 3000);
    const other = new GiftCard('G-18', 500);
    card.spend(980);
    equal(card.remaining(), 2020);
    equal(other.remaining(), 500);
    card.spend(2020);
    equal(card.remaining(), 0);
  },
);

check(
  {
    en: 'Spending more throws a `RangeError` and changes nothing',
    ja: '残高を超える支払いでは `RangeError` を投げ、残高は変わりません',
  },
  () => {
    const card = new GiftCard('G-18', 500);
    throws(() => card.spend(501), RangeError);
    equal(card.remaining(), 500);
  },
);
