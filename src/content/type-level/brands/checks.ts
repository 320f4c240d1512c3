import { atMost, check, equal, sameType, throws, typesOnly } from '../../checking';
import { addYen, type Grams, grams, type Yen, yen } from './solution';

check(
  {
    en: 'Neither `Yen` nor `Grams` accepts a plain number or the other',
    ja: '`Yen` と `Grams` には、ただの数値やもう一方の型を代入できません',
  },
  () => {
    typesOnly((amount: number, price: Yen, weight: Grams) => {
      // @ts-expect-error
      amount satisfies Yen;
      // @ts-expect-error
      amount satisfies Grams;
      // @ts-expect-error
      weight satisfies Yen;
      // @ts-expect-error
      price satisfies Grams;
    });
  },
);

check(
  {
    en: '`yen` and `grams` return branded numbers',
    ja: '`yen` と `grams` はブランド付きの数値を返します',
  },
  () => {
    for (const amount of [980, 1, 0, 5_000_000_000]) {
      const price = yen(amount);
      const weight = grams(amount);
      sameType<typeof price, Yen>();
      sameType<typeof weight, Grams>();
      equal(price satisfies number, amount);
      equal(weight satisfies number, amount);
    }
  },
);

check(
  {
    en: 'Anything but a whole number of 0 or more throws a `RangeError`',
    ja: '0 以上の整数でなければ `RangeError` を投げます',
  },
  () => {
    for (const amount of [78.4, -1, -0.5, NaN, Infinity, -Infinity]) {
      throws(() => yen(amount), RangeError);
      throws(() => grams(amount), RangeError);
    }
  },
);

check(
  { en: '`addYen` returns the sum as a `Yen`', ja: '`addYen` は合計を `Yen` で返します' },
  () => {
    const total = addYen(yen(980), yen(500));
    sameType<typeof total, Yen>();
    equal(total, 1480);
    equal(addYen(total, yen(0)), 1480);
  },
);

check({ en: '`addYen` takes only `Yen`', ja: '`addYen` には `Yen` しか渡せません' }, () => {
  typesOnly(() => {
    // @ts-expect-error
    addYen(yen(980), grams(450));
    // @ts-expect-error
    addYen(grams(450), yen(980));
    // @ts-expect-error
    addYen(grams(450), grams(450));
    // @ts-expect-error
    addYen(980, yen(500));
    // @ts-expect-error
    addYen(yen(980), 500);
  });
});

check({ en: 'There are at most two assertions', ja: '型アサーションは 2 つまでです' }, () => {
  atMost(2, 'as');
});
