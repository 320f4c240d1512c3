import { isSignal } from '@angular/core';
import { check, equal, typesOnly } from '../../checking';
import { render } from '../../checking/page';
import { Basket } from './solution';

check(
  {
    en: 'The button invites 5, and the total on the page follows',
    ja: 'ボタンで 5 人増え、画面の合計も変わります',
  },
  async () => {
    const page = await render(Basket);
    equal(page.text('output'), '0 yen');
    await page.click('button');
    equal(page.text('output'), '4900 yen');
  },
);

check(
  {
    en: '`guests` and `total` are signals that follow `invite`',
    ja: '`guests` と `total` は、`invite` に合わせて変わるシグナルです',
  },
  async () => {
    const basket = (await render(Basket)).component;
    basket.invite(4);
    basket.invite(3);
    equal(basket.guests(), 7);
    equal(basket.total(), 6860);
    equal(isSignal(basket.guests), true);
    equal(isSignal(basket.total), true);
  },
);

check(
  {
    en: 'The signal `notice` and its element appear from 10 guests',
    ja: 'シグナル `notice` の値とその要素は、10 人以上で現れます',
  },
  async () => {
    const page = await render(Basket);
    equal(isSignal(page.component.notice), true);
    page.component.invite(9);
    await page.settle();
    equal(page.component.notice(), undefined);
    equal(page.count('.notice'), 0);
    page.component.invite(1);
    await page.settle();
    equal(page.text('.notice'), 'Free delivery');
    page.component.invite(1);
    equal(page.component.notice(), 'Free delivery');
  },
);

check({ en: 'None of the three offers `set`', ja: '3 つとも `set` を公開していません' }, () => {
  typesOnly((basket: Basket) => {
    // @ts-expect-error
    basket.guests.set(3);
    // @ts-expect-error
    basket.total.set(0);
    // @ts-expect-error
    basket.notice.set(undefined);
  });
});
