import { check, equal } from '../../checking';
import { render } from '../../checking/page';
import { Menu } from './solution';

check(
  { en: 'Each dish has a line with its name and price', ja: '料理ごとに名前と価格を表示します' },
  async () => {
    const page = await render(Menu);
    equal(page.texts('li span'), ['Soba: 900 yen', 'Unagi: 3200 yen']);
  },
);

check(
  {
    en: 'Only a sold-out dish has a disabled button',
    ja: '売り切れの料理だけ、ボタンが無効になります',
  },
  async () => {
    const page = await render(Menu);
    equal(page.property('li:first-of-type button', 'disabled'), false);
    equal(page.property('li:last-of-type button', 'disabled'), true);
  },
);

check({ en: 'Each click adds to the total', ja: 'クリックするたびに合計が増えます' }, async () => {
  const page = await render(Menu);
  equal(page.texts('p'), ['Nothing ordered yet']);
  await page.click('li button');
  await page.click('li button');
  equal(page.texts('p'), ['Total: 1800 yen']);
});

check(
  {
    en: 'A dish added to `dishes` is listed, at its own price',
    ja: '`dishes` に追加した料理も、その価格で注文できます',
  },
  async () => {
    const page = await render(Menu);
    Object.assign(page.component.dishes, { 2: { id: 3, name: 'Tea', yen: 150, soldOut: false } });
    await page.click('li button');
    equal(page.text('li:last-of-type span'), 'Tea: 150 yen');
    await page.click('li:last-of-type button');
    equal(page.texts('p'), ['Total: 1050 yen']);
  },
);
