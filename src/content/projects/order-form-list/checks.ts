import { check, equal, sameType, typesOnly, uses } from '../../checking';
import { Dom } from '../../checking/dom';
import { render } from '../../checking/page';
import { serve } from '../../checking/server';
import { appConfig, OrderForm, PickList } from './solution';

const json = [
  { id: 'sushi', name: { en: 'Sushi', ja: '寿司' }, category: 'platter', yen: 4200 },
  { id: 'tea', name: { en: 'Tea', ja: 'お茶' }, category: 'drink', yen: 160 },
];

check({ en: 'The app starts in `app-root`', ja: 'アプリが `app-root` で起動します' }, async () => {
  const page = new Dom(document.body);
  await page.settle();
  equal(page.text('app-root .total'), '¥0');
});

check(
  {
    en: '`PickList` shows items of any type, and emits the one picked',
    ja: '`PickList` は任意の型の項目を表示し、選ばれた項目を送ります',
  },
  async () => {
    uses('PickList', 'required');
    typesOnly((list: PickList<Date>) => {
      sameType<ReturnType<typeof list.items>, readonly Date[]>();
      sameType<ReturnType<typeof list.label>, (item: Date) => string>();
      sameType<Parameters<typeof list.picked.emit>[0], Date>();
    });
    const page = await render(PickList, {
      inputs: { items: [10, 20], label: (boxes: number) => `${boxes} boxes` },
    });
    equal(page.texts('button'), ['10 boxes', '20 boxes']);
    await page.click('button', '20 boxes');
    equal(page.outputs('picked'), [20]);
  },
);

check(
  { en: 'The menu is loaded once, and listed', ja: 'メニューを 1 回読み込んで一覧にします' },
  async () => {
    uses('OrderForm', 'PickList');
    const server = serve({ '/menu.json': { json } });
    const page = await render(OrderForm, appConfig);
    equal(page.texts('.menu button'), ['Sushi ¥4,200', 'Tea ¥160']);
    equal(server.requests, ['GET /menu.json']);
    equal(page.count('[role=alert]'), 0);
  },
);

check(
  {
    en: 'Picking adds one or takes one away, and the total follows',
    ja: '選ぶと 1 つずつ増減し、合計も変わります',
  },
  async () => {
    serve({ '/menu.json': { json } });
    const page = await render(OrderForm, appConfig);
    await page.click('.menu button', 'Tea ¥160');
    await page.click('.menu button', 'Sushi ¥4,200');
    await page.click('.menu button', 'Tea ¥160');
    equal(page.texts('.basket button'), ['Tea × 2', 'Sushi × 1']);
    equal(page.text('.total'), '¥4,520');
    await page.click('.basket button', 'Sushi × 1');
    await page.click('.basket button', 'Tea × 2');
    equal(page.texts('.basket button'), ['Tea × 1']);
    equal(page.text('.total'), '¥160');
  },
);

check(
  {
    en: 'The checkbox chooses delivery, which is priced as before',
    ja: 'チェックボックスで配達を選べ、配達料の計算は今までどおりです',
  },
  async () => {
    serve({ '/menu.json': { json } });
    const page = await render(OrderForm, appConfig);
    equal(page.property('input[type=checkbox]', 'checked'), false);
    await page.click('.menu button', 'Sushi ¥4,200');
    await page.click('input[type=checkbox]');
    equal(page.text('.total'), '¥4,700');
    await page.click('input[type=checkbox]');
    equal(page.text('.total'), '¥4,200');
    await page.click('input[type=checkbox]');
    await page.click('.menu button', 'Sushi ¥4,200');
    equal(page.text('.total'), '¥8,400');
  },
);

check({ en: 'A bad menu shows the alert', ja: 'メニューが不正なら警告を表示します' }, async () => {
  serve({ '/menu.json': { json: [{ id: 'sushi' }] } });
  const page = await render(OrderForm, appConfig);
  equal(page.text('[role=alert]'), 'The menu could not be loaded.');
});
