import { check, equal } from '../../checking';
import { Dom } from '../../checking/dom';
import { render } from '../../checking/page';
import { serve } from '../../checking/server';
import { appConfig, OrderForm } from './solution';

const json = [{ id: 'tea', name: { en: 'Tea', ja: 'お茶' }, category: 'drink', yen: 160 }];

check(
  {
    en: 'The app starts with no status, and nothing to send',
    ja: '起動した直後はステータスが空で、注文はできません',
  },
  async () => {
    const page = new Dom(document.body);
    await page.settle();
    equal(page.text('app-root [role=status]'), '');
    equal(page.text('button.send'), 'Place order');
    equal(page.property('button.send', 'disabled'), true);
    equal(page.animations('.stamp'), []);
  },
);

check(
  { en: 'Placing an order plays the keyframes', ja: '注文を確定するとキーフレームを再生します' },
  async () => {
    serve({ '/menu.json': { json } });
    const page = await render(OrderForm, appConfig);
    await page.click('.menu button');
    await page.click('button.send');
    const played = page.animations('.stamp');
    equal(
      played.map(({ duration }) => duration),
      [1200],
    );
    equal(played[0]?.offsets, [0, 0.4, 1]);
    equal(
      played[0]?.styles.map(({ opacity }) => opacity),
      ['0', '1', '1'],
    );
  },
);

check(
  {
    en: 'While it plays, the form says `Sending` and is locked',
    ja: '再生中は `Sending` と表示し、操作を受け付けません',
  },
  async () => {
    serve({ '/menu.json': { json } });
    const page = await render(OrderForm, appConfig);
    await page.click('.menu button');
    await page.click('button.send');
    for (const animation of page.element('.stamp').getAnimations()) animation.pause();
    equal(page.property('button.send', 'disabled'), true);
    await page.click('.menu button');
    equal(page.texts('.basket button'), ['Tea × 1']);
    await page.click('.basket button');
    equal(page.texts('.basket button'), ['Tea × 1']);
    equal(page.text('[role=status]'), 'Sending');
  },
);

check(
  {
    en: 'When it is done, the form says `Thank you` and is empty',
    ja: '終了すると `Thank you` と表示し、カートが空になります',
  },
  async () => {
    serve({ '/menu.json': { json } });
    const page = await render(OrderForm, appConfig);
    await page.click('.menu button');
    await page.click('button.send');
    await page.finishAnimations();
    equal(page.text('[role=status]'), 'Thank you');
    equal(page.texts('.basket button'), []);
    equal(page.text('.total'), '¥0');
  },
);

check(
  {
    en: 'A second order is priced as before, and plays again',
    ja: '次の注文も今までどおり計算され、はんこも再生されます',
  },
  async () => {
    serve({ '/menu.json': { json } });
    const page = await render(OrderForm, appConfig);
    await page.click('.menu button');
    await page.click('button.send');
    await page.finishAnimations();
    await page.click('.menu button');
    equal(page.text('[role=status]'), '');
    await page.click('input[type=checkbox]');
    equal(page.text('.total'), '¥660');
    await page.click('button.send');
    equal(page.animations('.stamp').length, 1);
  },
);
