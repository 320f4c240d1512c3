import { check, equal, sameType } from '../../checking';
import { attempt, Route } from './solution';

check({ en: 'A new route has no stops', ja: '作ったばかりのルートの `stops` は空です' }, () => {
  sameType<Route['stops'], string[]>();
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
  { en: '`sign` copes when no ward matches', ja: '`sign` は該当する区がなくても動きます' },
  () => {
    sameType<ReturnType<Route['sign']>, string>();
    const route = new Route();
    route.add('Minato');
    route.add('Shibuya');
    equal(route.sign('Shi'), 'SHIBUYA');
    equal(route.sign('Ota'), 'NO STOP');
  },
);

check(
  { en: '`attempt` copes with whatever is thrown', ja: '`attempt` は何が投げられても動きます' },
  () => {
    const failWith = (thrown: unknown): string =>
      attempt(() => {
        throw thrown;
      });
    equal(
      attempt(() => 'Delivered'),
      'Delivered',
    );
    equal(failWith(new RangeError('Too far')), 'Too far');
    equal(failWith('Too far'), 'Unknown problem');
    equal(failWith({ message: 'Too far' }), 'Unknown problem');
    equal(failWith(null), 'Unknown problem');
  },
);
