import { check, equal, sameType } from '../../checking';
import { feeFor, type Order } from './solution';

check(
  { en: '`feeFor` uses neither `?.` nor `??`', ja: '`feeFor` は `?.` と `??` を使っていません' },
  () => {
    const code = String(feeFor).replace(/\/\/.*|\/\*[^]*?\*\//g, '');
    equal([...(code.match(/\?[.?]/g) ?? [])], []);
  },
);

check(
  { en: 'A stated fee is kept, even 0', ja: '指定された配達料は、0 でもそのまま返します' },
  () => {
    for (const fee of [800, 300, 0]) equal(feeFor({ delivery: { fee } }), fee);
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
  },
);

check({ en: 'The types are unchanged', ja: '型は変わっていません' }, () => {
  sameType<Order, { delivery?: { fee?: number | null } | null }>();
  sameType<Parameters<typeof feeFor>[0], Order>();
  sameType<ReturnType<typeof feeFor>, number>();
});
