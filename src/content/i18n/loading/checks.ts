import { TranslateService } from '@ngx-translate/core';
import { check, equal } from '../../checking';
import { render } from '../../checking/page';
import { serve } from '../../checking/server';
import { appConfig, Welcome } from './solution';

check(
  {
    en: 'It requests `texts/ja.json`, and nothing else',
    ja: '`texts/ja.json` だけをリクエストします',
  },
  async () => {
    const server = serve();
    await render(Welcome, appConfig);
    equal(server.requests, ['GET /texts/ja.json']);
  },
);

check(
  {
    en: 'The heading and the placeholder come from that file',
    ja: '見出しとプレースホルダーに、そのファイルの文言を使います',
  },
  async () => {
    serve({ '/texts/ja.json': { json: { welcome: { title: 'こんにちは', search: '検索' } } } });
    const page = await render(Welcome, appConfig);
    equal(page.text('h1'), 'こんにちは');
    equal(page.property('input', 'placeholder'), '検索');
  },
);

check(
  { en: 'Both follow a change of language', ja: '言語を変えると、どちらも切り替わります' },
  async () => {
    const page = await render(Welcome, appConfig);
    page.injector.get(TranslateService).use('en');
    await page.settle();
    equal(page.text('h1'), 'Welcome');
    equal(page.property('input', 'placeholder'), 'Find a dish');
  },
);
