import { check, equal, sameType, typesOnly, uses } from '../../checking';
import { type Link, type Params, pathTo, type RouteName, ROUTES } from './solution';

check({ en: '`ROUTES` has the same pages', ja: '`ROUTES` のページは元のままです' }, () => {
  equal(ROUTES, {
    menu: '/menu',
    order: '/orders/:orderId',
    receipt: '/orders/:orderId/receipt',
    dish: '/menu/:dishId/:dish',
  });
});

check(
  {
    en: '`RouteName`, `Link` and `pathTo` follow from `ROUTES`',
    ja: '`RouteName`、`Link`、`pathTo` は `ROUTES` に追従します',
  },
  () => {
    sameType<RouteName, 'menu' | 'order' | 'receipt' | 'dish'>();
    uses('RouteName', 'ROUTES');
    uses('Link', 'ROUTES');
    uses('pathTo', 'ROUTES');
  },
);

check(
  {
    en: '`Params` has a string for each parameter of any path',
    ja: '`Params` は、任意のパスの各パラメーターを文字列として持ちます',
  },
  () => {
    sameType<Params<'/wards/:ward/vans/:van'>, { ward: string; van: string }>();
    sameType<Params<'/:year/:month/:day/orders'>, { year: string; month: string; day: string }>();
    sameType<keyof Params<'/about/us'>, never>();
  },
);

check(
  {
    en: 'A `Link` keeps a name with its own parameters',
    ja: '`Link` では、名前とパラメーターが対応しています',
  },
  () => {
    sameType<Link['name'], 'menu' | 'order' | 'receipt' | 'dish'>();
    typesOnly((link: Link) => {
      if (link.name === 'receipt') sameType<typeof link.params, { orderId: string }>();
      if (link.name === 'dish') sameType<typeof link.params, { dishId: string; dish: string }>();
      ({ name: 'menu', params: {} }) satisfies Link;
      // @ts-expect-error
      ({ name: 'dish', params: { orderId: '42' } }) satisfies Link;
    });
  },
);

check({ en: '`pathTo` fills in the parameters', ja: '`pathTo` はパラメーターを埋めます' }, () => {
  const path = pathTo('order', { orderId: '42' });
  equal(path satisfies string, '/orders/42');
  equal(pathTo('menu'), '/menu');
  equal(pathTo('order', { orderId: '' }), '/orders/');
  equal(pathTo('receipt', { orderId: '7' }), '/orders/7/receipt');
  equal(pathTo('dish', { dish: 'soba', dishId: '3' }), '/menu/3/soba');
});

check({ en: '`pathTo` encodes the values', ja: '`pathTo` は値をエンコードします' }, () => {
  equal(pathTo('dish', { dishId: '1/2', dish: 'soba & tea' }), '/menu/1%2F2/soba%20%26%20tea');
});

check(
  {
    en: '`pathTo` refuses an unknown page, and wrong parameters',
    ja: '`pathTo` は、存在しないページや誤ったパラメーターをエラーにします',
  },
  () => {
    typesOnly(() => {
      // @ts-expect-error
      pathTo('basket');
      // @ts-expect-error
      pathTo('order');
      // @ts-expect-error
      pathTo('dish', { dishId: '3' });
      // @ts-expect-error
      pathTo('order', { orderID: '42' });
      // @ts-expect-error
      pathTo('order', { orderId: 42 });
      // @ts-expect-error
      pathTo('menu', { orderId: '42' });
    });
  },
);
