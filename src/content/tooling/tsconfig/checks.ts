import { check, equal, sameType } from '../../checking';
import { attempt, Route } from './solution';

check({ en: 'A new route has no stops', ja: '作ったばかりのルートの `stops` は空です' }, () => {
  sameType<Route['stops'], string[]>();
  equal(new Route().stops, []);
  new Route().add('Minato');
  equal(new Route().stops, []);
});

check({ en: '`add` takes a `string`', ja: '`add` は `string` を受け取ります' }, () => {
  sameType<Parameters<Route['add']>[0], string>();
  const route = new Route();
  route.add('Minato');
  route.add('Shibuya');
  equal(route.stops, ['Minato', 'Shibuya']);
});

check(
  {
    en: '`sign` still gives the first ward with that prefix, in capitals',
    ja: '`sign` は、これまでどおり前方一致する最初の区を大文字で返します',
  },
  () => {
    const route = new Route();
    route.add('Minato');
    route.add('Shinjuku');
    route.add('Shibuya');
    equal(route.sign('Shi'), 'SHINJUKU');
    equal(route.sign('Shib'), 'SHIBUYA');
    equal(route.sign(''), 'MINATO');
  },
);

check(
  {
    en: "`sign` returns `'NO STOP'` when no ward matches",
    ja: "該当する区がなければ、`sign` は `'NO STOP'` を返します",
  },
  () => {
    sameType<ReturnType<Route['sign']>, string>();
    const route = new Route();
    equal(route.sign('Ota'), 'NO STOP');
    route.add('Minato');
    equal(route.sign('Ota'), 'NO STOP');
    equal(route.sign('nato'), 'NO STOP');
  },
);

check(
  {
    en: '`attempt` still returns what the action returns',
    ja: '`attempt` は、これまでどおり処理の戻り値を返します',
  },
  () => {
    sameType<ReturnType<typeof attempt>, string>();
    for (const result of ['Delivered', ''])
      equal(
        attempt(() => result),
        result,
      );
  },
);

check(
  {
    en: '`attempt` returns the `message` of a thrown `Error`',
    ja: '`Error` が投げられたら、`attempt` はその `message` を返します',
  },
  () => {
    for (const message of ['Too far', '']) {
      const action = () => {
        throw new RangeError(message);
      };
      equal(attempt(action), message);
    }
  },
);

check(
  {
    en: "Anything else thrown gives `'Unknown problem'`",
    ja: "それ以外の値が投げられたら `'Unknown problem'` を返します",
  },
  () => {
    for (const thrown of ['Too far', { message: 'Too far' }, 404, null, undefined]) {
      const action = () => {
        throw thrown;
      };
      equal(attempt(action), 'Unknown problem');
    }
  },
);
