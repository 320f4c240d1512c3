import { TranslateService } from '@ngx-translate/core';
import { check, equal } from '../../checking';
import { render } from '../../checking/page';
import { serve } from '../../checking/server';
import { appConfig, Summary } from './solution';

check(
  {
    en: 'The heading thanks the customer, in either language',
    ja: '見出しは、どちらの言語でもお客様の名前を含みます',
  },
  async () => {
    const page = await render(Summary, appConfig);
    await page.setInput('customer', 'Kita');
    equal(page.text('h2'), 'Thank you, Kita');
    page.injector.get(TranslateService).use('ja');
    await page.settle();
    equal(page.text('h2'), 'Kita 様、ありがとうございます');
  },
);

check(
  {
    en: 'English has singular and plural, and a formatted number',
    ja: '英語では単数と複数を使い分け、数値を整形します',
  },
  async () => {
    const page = await render(Summary, appConfig);
    for (const [count, text] of [
      [1, '1 box'],
      [0, '0 boxes'],
      [1200, '1,200 boxes'],
    ]) {
      await page.setInput('count', count);
      equal(page.text('p'), text);
    }
  },
);

check(
  { en: 'Other languages follow their own rules', ja: 'ほかの言語では、その言語の規則に従います' },
  async () => {
    serve({
      '/i18n/fr.json': { json: { boxes: { one: '{{count}} boîte', other: '{{count}} boîtes' } } },
    });
    const page = await render(Summary, { ...appConfig, inputs: { count: 1 } });
    page.injector.get(TranslateService).use('ja');
    await page.settle();
    equal(page.text('p'), '1 箱');
    page.injector.get(TranslateService).use('fr');
    await page.setInput('count', 0);
    equal(page.text('p'), '0 boîte');
    await page.setInput('count', 1200);
    equal(page.text('p'), '1 200 boîtes');
  },
);
