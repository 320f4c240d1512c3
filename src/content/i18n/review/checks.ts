import { check, equal, unchanged } from '../../checking';
import { render } from '../../checking/page';
import { serve } from '../../checking/server';
import { appConfig, StatusCard } from './solution';

const order = { stage: 'cooking', boxes: 1 };

check(
  { en: 'It starts in English, and follows the order', ja: '英語で始まり、注文の内容に追従します' },
  async () => {
    document.documentElement.lang = '';
    const page = await render(StatusCard, { ...appConfig, inputs: { order } });
    equal(page.text('h2'), 'In the kitchen');
    equal(page.text('.boxes'), '1 box');
    equal(document.documentElement.lang, 'en');
    equal(page.count('[role=alert]'), 0);
    await page.setInput('order', { stage: 'sent', boxes: 1200 });
    equal(page.text('h2'), 'On its way');
    equal(page.text('.boxes'), '1,200 boxes');
  },
);

check(
  {
    en: 'The button changes to Japanese, and back',
    ja: 'ボタンで日本語に切り替わり、英語にも戻せます',
  },
  async () => {
    const page = await render(StatusCard, { ...appConfig, inputs: { order } });
    await page.click('button', '日本語');
    equal(page.text('h2'), '調理中');
    equal(page.text('.boxes'), '1 箱');
    equal(document.documentElement.lang, 'ja');
    await page.click('button', 'English');
    equal(page.text('h2'), 'In the kitchen');
    equal(document.documentElement.lang, 'en');
  },
);

check(
  {
    en: 'A text that is missing in Japanese appears in English',
    ja: '日本語にない文言は英語で表示します',
  },
  async () => {
    serve({ '/i18n/ja.json': { json: { boxes: { other: '{{n}} 折' } } } });
    const page = await render(StatusCard, {
      ...appConfig,
      inputs: { order: { stage: 'delivered', boxes: 2 } },
    });
    await page.click('button');
    equal(page.text('.boxes'), '2 折');
    equal(page.text('h2'), 'Delivered');
  },
);

check(
  {
    en: 'A failed change leaves the card as it is, and can be tried again',
    ja: '切り替えに失敗してもカードは変わらず、再試行できます',
  },
  async () => {
    serve({ '/i18n/ja.json': 500 });
    const page = await render(StatusCard, { ...appConfig, inputs: { order } });
    await page.click('button');
    equal(page.text('[role=alert]'), 'Could not switch');
    equal(page.text('h2'), 'In the kitchen');
    equal(document.documentElement.lang, 'en');
    serve({ '/i18n/ja.json': { json: { stage: { cooking: '調理中' } } } });
    await page.click('button');
    equal(page.text('h2'), '調理中');
    equal(page.count('[role=alert]'), 0);
  },
);

check({ en: '`Order` is unchanged', ja: '`Order` は元のままです' }, () => {
  unchanged('Order');
});
