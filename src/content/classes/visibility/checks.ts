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
    const values: unknown[] = Object.values(new GiftCard('G-17', 3000));
    equal(
      values.filter((value) => value === 3000),
      [],
    );
  },
);

check(
  {
    en: 'Each card can spend what it has, and no more',
    ja: 'カードごとに、残高の範囲でだけ支払えます',
  },
  () => {
    const card = new GiftCard('G-17', 3000);
    const other = new GiftCard('G-18', 500);
    card.spend(980);
    throws(() => other.spend(980));
    equal([card.remaining(), other.remaining()], [2020, 500]);
  },
);
