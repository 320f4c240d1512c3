import { avoids, check, equal, sameType } from '../../checking';
import { feeFor, type Order } from './solution';

check(
  {
    en: 'There is no `?.` or `??`, nor the still newer `??=`, `||=` or `&&=`',
    ja: '`?.` と `??`、さらに新しい `??=`、`||=`、`&&=` を使っていません',
  },
  () => {
    avoids('?.');
    avoids('??');
    avoids('??=');
    avoids('||=');
    avoids('&&=');
  },
);

check(
  { en: 'A stated fee is kept, even 0', ja: '指定された配達料は、0 でもそのまま返します' },
  () => {
    for (const fee of [800, 0, -100, NaN]) equal(feeFor({ delivery: { fee } }), fee);
  },
);

check(
  {
    en: '`null` or `undefined` at either level gives 500',
    ja: 'どちらの階層でも、`null` と `undefined` は 500 になります',
  },
  () => {
    equal(feeFor({}), 500);
    equal(feeFor({ delivery: null }), 500);
    equal(feeFor({ delivery: {} }), 500);
    equal(feeFor({ delivery: { fee: null } }), 500);
    equal(feeFor({ delivery: undefined }), 500);
    equal(feeFor({ delivery: { fee: undefined } }), 500);
  },
);

check(
  { en: 'As before, the order is only read', ja: 'これまでどおり、渡した注文は書き換えません' },
  () => {
    const pickup = {};
    feeFor(pickup);
    equal(pickup, {});
    const order = { delivery: {} };
    feeFor(order);
    equal(order, { delivery: {} });
  },
);

check({ en: 'The types are unchanged', ja: '型は変わっていません' }, () => {
  sameType<Order, { delivery?: { fee?: number | null } | null }>();
  sameType<Parameters<typeof feeFor>[0], Order>();
  sameType<ReturnType<typeof feeFor>, number>();
});
