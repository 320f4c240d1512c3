import { avoids, check, equal, rejects, sameType } from '../../checking';
import { serve } from '../../checking/server';
import { changeCount, Delivery, type Dish, loadMenu, MenuError, Order } from './solution';

const soba = { id: 'soba', name: { en: 'Soba', ja: 'そば' }, category: 'bento', yen: 980 };

check(
  {
    en: '`loadMenu` fetches the dishes, with no `as`',
    ja: '`loadMenu` は `as` を使わずに料理を取得します',
  },
  async () => {
    sameType<ReturnType<typeof loadMenu>, Promise<Dish[]>>();
    avoids('as', 'loadMenu');
    const json = [
      soba,
      { ...soba, id: 'sushi', category: 'platter' },
      { ...soba, id: 'water', category: 'drink', yen: 0 },
    ];
    const server = serve({ '/menu.json': { json } });
    equal(await loadMenu(), json);
    equal(server.requests, ['GET /menu.json']);
  },
);

check({ en: 'An empty menu is allowed', ja: '空のメニューも受け付けます' }, async () => {
  serve({ '/menu.json': { json: [] } });
  equal(await loadMenu(), []);
});

check(
  {
    en: 'One bad dish gives a `MenuError`',
    ja: '不正な料理が 1 つでもあれば `MenuError` になります',
  },
  async () => {
    const faults = [
      { id: 7 },
      { id: undefined },
      { name: { en: 'Soba' } },
      { name: { ja: 'そば' } },
      { category: 'Bento' },
      { yen: '980' },
      { yen: -1 },
      { yen: 9.5 },
    ];
    const reply = { json: [soba, {}] };
    serve({ '/menu.json': reply });
    for (const fault of faults) {
      reply.json = [soba, { ...soba, id: 'udon', ...fault }];
      await rejects(() => loadMenu(), MenuError);
    }
  },
);

check(
  {
    en: 'So does an error status, or a reply that is no list of dishes',
    ja: 'エラーのステータスや、料理の配列でない応答も同様です',
  },
  async () => {
    const replies = {};
    serve(replies);
    for (const reply of [{ json: [soba], status: 500 }, 200, { json: soba }, { json: [null] }]) {
      Object.assign(replies, { '/menu.json': reply });
      await rejects(() => loadMenu(), MenuError);
    }
  },
);

check(
  { en: 'A lost connection becomes the `cause`', ja: '接続のエラーは `cause` になります' },
  async () => {
    serve({ '/menu.json': 'offline' });
    await rejects(() => loadMenu(), MenuError);
    const cause = await loadMenu().catch((error: MenuError) => error.cause);
    equal(String(cause), 'TypeError: Failed to fetch');
  },
);

check(
  {
    en: 'Fetched dishes can be ordered and priced',
    ja: '取得した料理を注文し、料金を計算できます',
  },
  async () => {
    serve({ '/menu.json': { json: [soba] } });
    const lines = (await loadMenu()).flatMap((dish) => changeCount([], dish, 2));
    equal(new Order(lines, new Delivery()).total, 2460);
  },
);
