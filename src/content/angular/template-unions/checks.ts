import { check, equal, unchanged } from '../../checking';
import { render } from '../../checking/page';
import { Stage, Tracker } from './solution';

check(
  {
    en: 'A cooking order shows its minutes, and can be cancelled',
    ja: '調理中の注文は残り時間を表示し、キャンセルできます',
  },
  async () => {
    const order = { id: 7, stage: Stage.Cooking, minutes: 20 };
    const page = await render(Tracker, { inputs: { order } });
    equal(page.texts('p'), ['Ready in 20 min']);
    await page.click('button');
    equal(page.outputs('cancelled'), [7]);
  },
);

check(
  {
    en: 'The later stages have their own text, and no button',
    ja: 'その後の段階ではそれぞれの文言を表示し、ボタンは出しません',
  },
  async () => {
    const order = { id: 7, stage: Stage.OnTheWay, van: 2 };
    const page = await render(Tracker, { inputs: { order } });
    equal(page.texts('p'), ['Van 2 is on its way']);
    equal(page.count('button'), 0);
    await page.setInput('order', { id: 7, stage: Stage.Delivered, leftWith: 'security' });
    equal(page.texts('p'), ['Left with security']);
    equal(page.count('button'), 0);
  },
);

check(
  {
    en: 'Without `leftWith`, it says `Delivered`',
    ja: '`leftWith` がなければ `Delivered` と表示します',
  },
  async () => {
    const page = await render(Tracker, { inputs: { order: { id: 7, stage: Stage.Delivered } } });
    equal(page.texts('p'), ['Delivered']);
  },
);

check({ en: '`Stage` and `Order` are unchanged', ja: '`Stage` と `Order` は元のままです' }, () => {
  unchanged('Stage');
  unchanged('Order');
});
