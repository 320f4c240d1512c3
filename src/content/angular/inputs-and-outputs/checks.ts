import { check, equal, rejects, sameType } from '../../checking';
import { render } from '../../checking/page';
import { Stepper } from './solution';

check(
  {
    en: '`label` is a required string, shown with the count',
    ja: '`label` は必須の文字列で、個数と一緒に表示されます',
  },
  async () => {
    sameType<ReturnType<Stepper['label']>, string>();
    const page = await render(Stepper, { inputs: { label: 'Udon' } });
    equal(page.text('span'), 'Udon: 0');
    await rejects(() => render(Stepper).then(() => 'shown'));
  },
);

check(
  { en: 'The buttons count up and down, and stop at 0', ja: 'ボタンで増減し、0 で止まります' },
  async () => {
    const page = await render(Stepper, { inputs: { label: 'Soba' } });
    await page.click('.less');
    equal(page.text('span'), 'Soba: 0');
    await page.click('.more');
    await page.click('.more');
    await page.click('.less');
    equal(page.text('span'), 'Soba: 1');
  },
);

check(
  { en: '`count` can be bound both ways', ja: '`count` は双方向にバインドできます' },
  async () => {
    const page = await render(Stepper, { inputs: { label: 'Soba', count: 4 } });
    await page.click('.more');
    await page.click('.less');
    equal(page.outputs('countChange'), [5, 4]);
  },
);

check(
  {
    en: 'At `max` or above, `refused` emits `max` and the count stays',
    ja: '`max` 以上では個数を変えず、`refused` が `max` を送ります',
  },
  async () => {
    const page = await render(Stepper, { inputs: { label: 'Soba', count: 9 } });
    await page.click('.more');
    equal(page.outputs('refused'), []);
    await page.click('.more');
    await page.setInput('max', 3);
    await page.click('.more');
    equal(page.text('span'), 'Soba: 10');
    equal(page.outputs('refused'), [10, 3]);
  },
);
