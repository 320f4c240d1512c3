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
  },
);

check(
  { en: '`notice()` appears from 10 guests', ja: '`notice()` は 10 人以上で値を返します' },
  () => {
    const basket = new Basket();
    const notices: (string | undefined)[] = [];
    for (const count of [9, 1, 5]) {
      basket.invite(count);
      notices.push(basket.notice());
    }
    equal(notices, [undefined, 'Free delivery', 'Free delivery']);
  },
);

check({ en: 'Nothing can be set from outside', ja: '外からは `set` を呼べません' }, () => {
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
