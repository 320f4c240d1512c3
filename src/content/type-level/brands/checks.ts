import { atMost, check, equal, sameType, typesOnly } from '../../checking';
import { addYen, type Grams, grams, type Yen, yen } from './solution';

check({ en: 'At most two assertions', ja: '型アサーションは 2 つまでです' }, () => atMost(2, 'as'));

check(
  {
    en: '`yen` and `grams` return branded numbers',
    ja: '`yen` と `grams` はブランド付きの数値を返します',
  },
  () => {
    sameType<ReturnType<typeof yen>, Yen>();
    sameType<ReturnType<typeof grams>, Grams>();
    const amounts: number[] = [yen(980), yen(0), grams(450), grams(0)];
    equal(amounts, [980, 0, 450, 0]);
  },
);

check(
  {
    en: 'Plain numbers and the other brand are refused',
    ja: 'ただの数値や別のブランドは代入できません',
  },
  () => {
    typesOnly(() => {
      // @ts-expect-error
      980 satisfies Yen;
      // @ts-expect-error
      450 satisfies Grams;
      // @ts-expect-error
      grams(450) satisfies Yen;
      // @ts-expect-error
      yen(980) satisfies Grams;
    });
  },
);

check(
  {
    en: 'Fractions and negatives throw a `RangeError`',
    ja: '小数や負の数では `RangeError` を投げます',
  },
  () => {
    const outcome = (action: () => unknown): unknown => {
      try {
        return action();
      } catch (error) {
        return error instanceof RangeError ? 'RangeError' : error;
      }
    };
    for (const amount of [78.4, -1, NaN]) {
      equal(
        outcome(() => yen(amount)),
        'RangeError',
      );
      equal(
        outcome(() => grams(amount)),
        'RangeError',
      );
    }
  },
);

check(
  {
    en: '`addYen` adds only `Yen`, and keeps the brand',
    ja: '`addYen` は `Yen` どうしを足し、`Yen` を返します',
  },
  () => {
    const total = addYen(yen(980), yen(500));
    sameType<typeof total, Yen>();
    equal(total, 1480);
    equal(addYen(total, yen(20)), 1500);
    typesOnly(() => {
      // @ts-expect-error
      addYen(yen(980), grams(450));
      // @ts-expect-error
      addYen(980, yen(500));
    });
  },
);
