import { check, equal, sameObject, sameType } from '../../checking';
import { markPacked, type Order, PACKED, PackingList } from './solution';

check(
  {
    en: '`PACKED` is a symbol, and an optional boolean key of `Order`',
    ja: '`PACKED` はシンボルで、`Order` の省略可能な真偽値のキーです',
  },
  () => {
    equal(typeof PACKED, 'symbol');
    const order: Order = { id: 104, packed: 'in paper' };
    sameType<Order[typeof PACKED], boolean | undefined>();
    sameType<[Order['id'], Order['packed']], [number, string]>();
  },
);

check({ en: '`markPacked` sets the mark', ja: '`markPacked` は印を付けます' }, () => {
  const order: Order = { id: 104, packed: 'in paper' };
  markPacked(order);
  equal(order[PACKED], true);
  markPacked(order);
  equal(order[PACKED], true);
});

check({ en: 'The JSON stays the same', ja: 'JSON は変わりません' }, () => {
  const order: Order = { id: 104, packed: 'in paper' };
  markPacked(order);
  equal(JSON.stringify(order), '{"id":104,"packed":"in paper"}');
});

check(
  { en: 'A list gives its unmarked orders, in order', ja: 'リストは印のない注文を順に返します' },
  () => {
    const first: Order = { id: 3, packed: 'in paper' };
    const waiting = [
      ...new PackingList([
        first,
        { id: 2, packed: 'boxed', [PACKED]: true },
        { id: 1, packed: 'boxed', [PACKED]: false },
      ]),
    ];
    sameType<typeof waiting, Order[]>();
    equal(
      waiting.map((order) => order.id),
      [3, 1],
    );
    sameObject(waiting[0], first);
  },
);

check({ en: 'Each pass sees the latest marks', ja: '繰り返すたびに最新の印を反映します' }, () => {
  const order: Order = { id: 104, packed: 'in paper' };
  const list = new PackingList([order, { id: 105, packed: 'boxed' }]);
  equal(
    [...list].map(({ id }) => id),
    [104, 105],
  );
  markPacked(order);
  equal(
    [...list].map(({ id }) => id),
    [105],
  );
});
