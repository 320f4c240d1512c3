import { check, equal, sameType, unchanged } from '../../checking';
import { render } from '../../checking/page';
import { eatIn, Receipt, TAX, type Tax } from './solution';

check(
  {
    en: 'By default, `TAX` is a `Tax` of 8%, rounded down',
    ja: 'デフォルトの `TAX` は、8% を切り捨てる `Tax` です',
  },
  async () => {
    const page = await render(Receipt, { inputs: { yen: 1999 } });
    const tax = page.injector.get(TAX);
    sameType<typeof tax, Tax>();
    equal(tax.on(1999), 159);
    equal(page.text('p'), 'Takeaway: 2158 yen');
  },
);

check(
  { en: 'With `eatIn`, it is 10%, rounded down', ja: '`eatIn` を使うと 10% の切り捨てになります' },
  async () => {
    const page = await render(Receipt, { inputs: { yen: 1999 }, providers: [eatIn] });
    equal(page.text('p'), 'Eat in: 2198 yen');
  },
);

check(
  {
    en: '`Receipt` uses any `Tax` that it is given',
    ja: '`Receipt` は、渡されたどの `Tax` でも使えます',
  },
  async () => {
    const providers = [{ provide: TAX, useValue: { name: 'Flat', on: () => 50 } }];
    const page = await render(Receipt, { inputs: { yen: 300 }, providers });
    equal(page.text('p'), 'Flat: 350 yen');
    await page.setInput('yen', 400);
    equal(page.text('p'), 'Flat: 450 yen');
  },
);

check({ en: '`Tax` is unchanged', ja: '`Tax` は元のままです' }, () => {
  unchanged('Tax');
});
