import { check, equal, sameType, typesOnly } from '../../checking';
import { Basket } from './solution';

check(
  { en: '`guests()` follows `invite`', ja: '`guests()` は `invite` に合わせて変わります' },
  () => {
    sameType<ReturnType<Basket['guests']>, number>();
    const basket = new Basket();
    basket.invite(4);
    basket.invite(3);
    equal(basket.guests(), 7);
    equal(new Basket().guests(), 0);
  },
);

check(
  { en: '`total()` is 980 yen per guest', ja: '`total()` は 1 人あたり 980 円の合計です' },
  () => {
    const basket = new Basket();
    const total = basket.total();
    sameType<typeof total, number>();
    equal(total, 0);
    basket.invite(3);
    equal(basket.total(), 2940);
    basket.invite(9);
    equal(basket.total(), 11760);
  },
);

check(
  { en: '`notice()` appears from 10 guests', ja: '`notice()` は 10 人以上で値を返します' },
  () => {
    const basket = new Basket();
    basket.notice() satisfies string | undefined;
    equal(basket.notice(), undefined);
    basket.invite(9);
    equal(basket.notice(), undefined);
    basket.invite(1);
    equal(basket.notice(), 'Free delivery');
    basket.invite(5);
    equal(basket.notice(), 'Free delivery');
  },
);

check(
  {
    en: 'All three are signals, which work apart from the basket',
    ja: '3 つともシグナルなので、取り出しても使えます',
  },
  () => {
    const basket = new Basket();
    const { guests, total, notice } = basket;
    basket.invite(10);
    equal(guests(), 10);
    equal(total(), 9800);
    equal(notice(), 'Free delivery');
  },
);

check({ en: 'None of the three offers `set`', ja: '3 つとも `set` を公開していません' }, () => {
  typesOnly(() => {
    const basket = new Basket();
    // @ts-expect-error
    basket.guests.set(3);
    // @ts-expect-error
    basket.total.set(0);
    // @ts-expect-error
    basket.notice.set(undefined);
  });
});

check(
  {
    en: 'No other public member lets outsiders change the guests',
    ja: 'ほかの公開メンバーからも人数を変更できません',
  },
  () => {
    sameType<PublicWritableState<Basket>, never>();
  },
);

// Declared last, so that a failure shows only its name.
type PublicWritableState<T, Key = keyof T> = Key extends keyof T
  ? T[Key] extends { set: unknown }
    ? Key
    : T[Key] extends number
      ? (<U>() => U extends Pick<T, Key> ? 1 : 2) extends <U>() => U extends Readonly<Pick<T, Key>>
          ? 1
          : 2
        ? never
        : Key
      : never
  : never;
