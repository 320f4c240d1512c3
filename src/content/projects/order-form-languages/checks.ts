import { check, equal } from '../../checking';
import { Dom } from '../../checking/dom';
import { render } from '../../checking/page';
import { serve } from '../../checking/server';
import { appConfig, OrderForm } from './solution';

const json = [{ id: 'tea', name: { en: 'Tea', ja: 'お茶' }, category: 'drink', yen: 160 }];

check({ en: 'The app starts in English', ja: 'アプリは英語で起動します' }, async () => {
  const page = new Dom(document.body);
  await page.settle();
  await page.settle();
  equal(page.text('app-root button.send'), 'Place order');
  equal(page.text('button.language'), '日本語');
});

check(
  {
    en: 'The text comes from the files, each loaded when needed',
    ja: '文言は、必要になったときに読み込むファイルから表示します',
  },
  async () => {
    const server = serve({
      '/menu.json': 500,
      '/assets/i18n/en.json': { json: { send: 'Go', failed: 'No menu', otherLanguage: 'JA' } },
      '/assets/i18n/ja.json': { json: { send: '送る', failed: '準備中', otherLanguage: 'EN' } },
    });
    const page = await render(OrderForm, appConfig);
    equal(
      [page.text('button.send'), page.text('[role=alert]'), page.text('button.language')],
      ['Go', 'No menu', 'JA'],
    );
    equal(
      server.requests.filter((request) => request.includes('ja.json')),
      [],
    );
    await page.click('button.language');
    equal(
      [page.text('button.send'), page.text('[role=alert]'), page.text('button.language')],
      ['送る', '準備中', 'EN'],
    );
  },
);

check(
  {
    en: 'Dishes and `lang` switch both ways, and the basket stays',
    ja: '料理名と `lang` が双方向に切り替わり、カートは保たれます',
  },
  async () => {
    serve({ '/menu.json': { json } });
    const page = await render(OrderForm, appConfig);
    await page.click('.menu button', 'Tea ¥160');
    await page.click('button.language');
    equal(
      [page.text('.menu button'), page.text('.basket button'), page.text('.total')],
      ['お茶 ¥160', 'お茶 × 1', '¥160'],
    );
    equal(document.documentElement.lang, 'ja');
    await page.click('button.language');
    equal([page.text('.basket button'), page.text('button.send')], ['Tea × 1', 'Place order']);
    equal(document.documentElement.lang, 'en');
  },
);

check(
  {
    en: 'An order can still be placed, and its status is translated',
    ja: '注文は引き続き確定でき、ステータスも翻訳されます',
  },
  async () => {
    serve({ '/menu.json': { json } });
    const page = await render(OrderForm, appConfig);
    await page.click('button.language');
    equal(page.text('[role=status]'), '');
    await page.click('.menu button');
    await page.click('button.send');
    equal(page.text('[role=status]'), '送信中です');
    await page.finishAnimations();
    equal(page.text('[role=status]'), 'ご注文ありがとうございます');
    await page.click('button.language');
    equal(page.text('[role=status]'), 'Thank you');
  },
);

check(
  {
    en: 'If Japanese cannot be loaded, English stays',
    ja: '日本語を読み込めなければ英語のままです',
  },
  async () => {
    document.documentElement.lang = 'en';
    serve({ '/menu.json': { json }, '/assets/i18n/ja.json': 500 });
    const page = await render(OrderForm, appConfig);
    await page.click('button.language');
    equal([page.text('.menu button'), page.text('button.send')], ['Tea ¥160', 'Place order']);
    equal(document.documentElement.lang, 'en');
  },
);
