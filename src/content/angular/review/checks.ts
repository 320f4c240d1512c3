import { check, equal, unchanged } from '../../checking';
import { render } from '../../checking/page';
import { DELIVERY, OrderPad } from './solution';

const dishes = [
  { name: 'Soba', yen: 900 },
  { name: 'Tea', yen: 150 },
];

check(
  { en: 'It offers the dishes, and starts empty', ja: '料理を表示し、空の状態から始まります' },
  async () => {
    const page = await render(OrderPad, { inputs: { dishes } });
    equal(page.texts('button.dish'), ['Soba', 'Tea']);
    equal(page.texts('li'), []);
    equal(page.text('output'), '0 yen');
    equal(page.property('button.send', 'disabled'), true);
  },
);

check(
  {
    en: 'Clicks become lines, in the order first added, and a total',
    ja: 'クリックした料理が最初に追加した順で並び、合計が出ます',
  },
  async () => {
    const page = await render(OrderPad, { inputs: { dishes } });
    await page.click('button.dish', 'Tea');
    await page.click('button.dish', 'Soba');
    await page.click('button.dish', 'Tea');
    equal(page.texts('li'), ['Tea x 2', 'Soba x 1']);
    equal(page.text('output'), '1700 yen');
  },
);

check(
  {
    en: 'The fee is the one that the application sets',
    ja: 'アプリケーションが設定した配達料を使います',
  },
  async () => {
    const providers = [{ provide: DELIVERY, useValue: (yen: number) => yen / 10 }];
    const page = await render(OrderPad, { inputs: { dishes }, providers });
    await page.click('button.dish', 'Soba');
    equal(page.text('output'), '990 yen');
    await page.click('button.dish', 'Soba');
    equal(page.text('output'), '1980 yen');
  },
);

check(
  {
    en: 'Sending hands over the order, and empties the pad',
    ja: '送信すると注文を親に渡し、パッドを空にします',
  },
  async () => {
    const page = await render(OrderPad, { inputs: { dishes } });
    await page.click('button.dish', 'Tea');
    await page.click('button.dish', 'Soba');
    await page.click('button.send');
    const lines = [
      { name: 'Tea', count: 1 },
      { name: 'Soba', count: 1 },
    ];
    equal(page.outputs('ordered'), [{ lines, total: 1550 }]);
    equal(page.texts('li'), []);
    equal(page.text('output'), '0 yen');
    equal(page.property('button.send', 'disabled'), true);
    await page.click('button.dish', 'Tea');
    equal(page.texts('li'), ['Tea x 1']);
    equal(page.text('output'), '650 yen');
  },
);

check({ en: '`Order` is unchanged', ja: '`Order` は元のままです' }, () => {
  unchanged('Order');
});
