import { avoids, check, equal, rejects, sameType } from '../../checking';
import { serve } from '../../checking/server';
import { loadMenu } from './solution';

check(
  {
    en: 'It fetches `/menu.json` and gives the dishes',
    ja: '`/menu.json` を取得して料理を返します',
  },
  async () => {
    const json = [
      { name: 'Soba', yen: 900 },
      { name: '', yen: 0 },
    ];
    const server = serve({ '/menu.json': { json } });
    const menu = await loadMenu();
    sameType<typeof menu, { name: string; yen: number }[]>();
    equal(menu, json);
    equal(server.requests, ['GET /menu.json']);
  },
);

check({ en: 'An empty menu is fine', ja: '空のメニューは有効です' }, async () => {
  serve({ '/menu.json': { json: [] } });
  equal(await loadMenu(), []);
});

check(
  {
    en: 'A status that is not OK rejects, with the status in the message',
    ja: 'ステータスが成功でなければ、その番号を含むメッセージで拒否します',
  },
  async () => {
    for (const status of [404, 500]) {
      serve({ '/menu.json': status });
      await rejects(() => loadMenu(), Error);
      const message = await loadMenu().catch((error: Error) => error.message);
      equal(message, `HTTP ${status}`);
    }
  },
);

check(
  {
    en: 'JSON of the wrong shape rejects with `Bad menu`',
    ja: 'JSON の形が違えば、`Bad menu` で拒否します',
  },
  async () => {
    const soba = { name: 'Soba', yen: 900 };
    for (const json of [
      soba,
      null,
      [null],
      ['Soba'],
      [{ name: 'Udon' }],
      [{ yen: 800 }],
      [{ name: 7, yen: 800 }],
      [soba, { name: 'Udon', yen: '800' }],
    ]) {
      serve({ '/menu.json': { json } });
      await rejects(() => loadMenu(), Error);
      const message = await loadMenu().catch((error: Error) => error.message);
      equal(message, 'Bad menu');
    }
  },
);

check(
  {
    en: 'With no reply, the rejection from `fetch` comes through',
    ja: '応答がなければ、`fetch` の拒否がそのまま伝わります',
  },
  async () => {
    serve({ '/menu.json': 'offline' });
    await rejects(() => loadMenu(), TypeError);
  },
);

check({ en: 'There is no `as`', ja: '`as` を使っていません' }, () => {
  avoids('as');
});
