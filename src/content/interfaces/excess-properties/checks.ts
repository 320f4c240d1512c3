import { check, equal, sameType } from '../../checking';
import { type Label, sample, toLabel } from './solution';

check(
  {
    en: '`sample` is a `Label`, correctly spelt',
    ja: '`sample` は `Label` 型で、誤字がありません',
  },
  () => {
    sameType<typeof sample, Label>();
    equal(sample, { ward: 'Chuo', fragile: true });
  },
);

check(
  {
    en: '`toLabel` still returns a `Label`, whose members are unchanged',
    ja: '`toLabel` の戻り値の型は、元のままの `Label` です',
  },
  () => {
    sameType<ReturnType<typeof toLabel>, Label>();
    sameType<Label, { ward: string; fragile?: boolean }>();
  },
);

check(
  {
    en: 'Only `ward` and `fragile` reach the label',
    ja: 'ラベルに載るのは `ward` と `fragile` だけです',
  },
  () => {
    equal(toLabel({ ward: 'Ota', fragile: true, phone: '03-0000-0000' }), {
      ward: 'Ota',
      fragile: true,
    });
    const withDoorCode = { ward: 'Kita', fragile: false, phone: '03-0000-0000', doorCode: '1234' };
    equal(toLabel(withDoorCode), { ward: 'Kita', fragile: false });
  },
);

check({ en: 'The order is left unchanged', ja: '元の注文は変わりません' }, () => {
  const order = { ward: 'Ota', fragile: true, phone: '03-0000-0000' };
  toLabel(order);
  equal(order, { ward: 'Ota', fragile: true, phone: '03-0000-0000' });
});
