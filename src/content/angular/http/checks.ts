import { check, equal, uses } from '../../checking';
import { render } from '../../checking/page';
import { serve } from '../../checking/server';
import { Specials } from './solution';

check(
  {
    en: 'One request through `HttpClient` fills the list',
    ja: '`HttpClient` のリクエスト 1 回でリストを表示します',
  },
  async () => {
    uses('Specials', 'HttpClient');
    const server = serve({ '/specials.json': { json: [{ name: 'Oden' }, { name: 'Tea' }] } });
    const page = await render(Specials);
    equal(server.requests, ['GET /specials.json']);
    equal(page.texts('li'), ['Oden', 'Tea']);
    equal(page.count('[role=alert]'), 0);
  },
);

check(
  { en: 'A reply of the wrong shape shows the alert', ja: '応答の形が違えば警告を表示します' },
  async () => {
    serve({ '/specials.json': { json: [{ title: 'Oden' }] } });
    const page = await render(Specials);
    equal(page.text('[role=alert]'), 'Could not load');
    equal(page.count('li'), 0);
  },
);

check(
  {
    en: 'A failed reload replaces the list, and the next one recovers',
    ja: '再読み込みに失敗すると警告に変わり、次に成功すると元に戻ります',
  },
  async () => {
    serve({ '/specials.json': { json: [{ name: 'Oden' }] } });
    const page = await render(Specials);
    serve({ '/specials.json': 500 });
    await page.click('button');
    equal(page.text('[role=alert]'), 'Could not load');
    equal(page.count('li'), 0);
    serve({ '/specials.json': { json: [{ name: 'Tea' }] } });
    await page.click('button');
    equal(page.texts('li'), ['Tea']);
    equal(page.count('[role=alert]'), 0);
  },
);
