import { check, equal, sameType, typesOnly } from '../../checking';
import { serve } from '../../checking/server';
import { boxesByWard } from './solution';

const { signal } = new AbortController();
const firstPage = { json: { deliveries: [{ ward: 'Minato', boxes: 12 }], next: 2 } };

check(
  { en: 'It follows the pages and adds up each ward', ja: 'ページをたどり、区ごとに合計します' },
  async () => {
    const server = serve({
      '/deliveries/1.json': {
        json: {
          deliveries: [
            { ward: 'Minato', boxes: 12 },
            { ward: 'Kita', boxes: 1 },
          ],
          next: 4,
        },
      },
      '/deliveries/4.json': { json: { deliveries: [], next: 5 } },
      '/deliveries/5.json': { json: { deliveries: [{ ward: 'Minato', boxes: 8 }], next: null } },
    });
    const outcome = await boxesByWard(signal);
    equal(server.requests, [
      'GET /deliveries/1.json',
      'GET /deliveries/4.json',
      'GET /deliveries/5.json',
    ]);
    equal(outcome.kind, 'loaded');
    if (outcome.kind === 'loaded')
      equal(Object.fromEntries(outcome.totals), { Minato: 20, Kita: 1 });
  },
);

check(
  { en: 'A day with no deliveries has no totals', ja: '配達のない日は、合計が空になります' },
  async () => {
    serve({ '/deliveries/1.json': { json: { deliveries: [], next: null } } });
    equal(await boxesByWard(signal), { kind: 'loaded', totals: new Map() });
  },
);

check(
  {
    en: 'A status that is not OK gives `refused`',
    ja: 'ステータスが成功でなければ `refused` になります',
  },
  async () => {
    for (const status of [404, 503]) {
      serve({ '/deliveries/1.json': firstPage, '/deliveries/2.json': status });
      equal(await boxesByWard(signal), { kind: 'refused', status });
    }
  },
);

check(
  {
    en: 'A reply that is not JSON gives `invalid`',
    ja: '応答が JSON でなければ `invalid` になります',
  },
  async () => {
    serve({ '/deliveries/1.json': 200 });
    equal(await boxesByWard(signal), { kind: 'invalid' });
  },
);

check(
  {
    en: 'A page of the wrong shape gives `invalid`, and ends the reading',
    ja: 'ページの形が違えば `invalid` になり、そこで止まります',
  },
  async () => {
    for (const json of [
      null,
      { next: 2 },
      { deliveries: [] },
      { deliveries: [], next: '2' },
      { deliveries: [null], next: 2 },
      { deliveries: [{ ward: 3, boxes: 2 }], next: 2 },
      { deliveries: [{ ward: 'Kita', boxes: '2' }], next: 2 },
      { deliveries: [{ ward: 'Kita', boxes: 0 }], next: 2 },
      { deliveries: [{ ward: 'Kita', boxes: 1.5 }], next: 2 },
    ]) {
      const server = serve({ '/deliveries/1.json': { json } });
      equal(await boxesByWard(signal), { kind: 'invalid' });
      equal(server.requests, ['GET /deliveries/1.json']);
    }
  },
);

check({ en: 'No reply gives `offline`', ja: '応答がなければ `offline` になります' }, async () => {
  serve({ '/deliveries/1.json': firstPage, '/deliveries/2.json': 'offline' });
  equal(await boxesByWard(signal), { kind: 'offline' });
});

check({ en: 'Aborting gives `cancelled`', ja: '中断すると `cancelled` になります' }, async () => {
  const server = serve({ '/deliveries/1.json': firstPage });
  const controller = new AbortController();
  const pending = boxesByWard(controller.signal);
  controller.abort(new TypeError('The screen was closed'));
  equal(await pending, { kind: 'cancelled' });
  equal(server.requests.slice(1), []);
  equal(await boxesByWard(AbortSignal.abort()), { kind: 'cancelled' });
});

check(
  {
    en: 'Aborting during the last page gives `cancelled` too',
    ja: '最後のページの取得中に中断しても `cancelled` になります',
  },
  async () => {
    serve({ '/deliveries/1.json': { json: { deliveries: [], next: null } } });
    const controller = new AbortController();
    const pending = boxesByWard(controller.signal);
    controller.abort();
    equal(await pending, { kind: 'cancelled' });
  },
);

check(
  {
    en: 'A caller must test `kind` before using `totals` or `status`',
    ja: '`totals` や `status` を使うには、`kind` の確認が必要です',
  },
  () => {
    typesOnly(async () => {
      const outcome = await boxesByWard(signal);
      sameType<typeof outcome.kind, 'loaded' | 'refused' | 'invalid' | 'offline' | 'cancelled'>();
      // @ts-expect-error
      outcome.totals.size;
      // @ts-expect-error
      outcome.status.toFixed();
      if (outcome.kind === 'loaded') sameType<typeof outcome.totals, Map<string, number>>();
      if (outcome.kind === 'refused') sameType<typeof outcome.status, number>();
    });
  },
);
