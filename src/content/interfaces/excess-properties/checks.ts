import { annotated, check, equal, sameType, typesOnly } from '../../checking';
import { type Label, sample, toLabel } from './solution';

check(
  {
    en: '`sample` is annotated as a `Label`, and correctly spelt',
    ja: '`sample` には `Label` の型注釈があり、誤字がありません',
  },
  () => {
    annotated('sample');
    sameType<typeof sample, Label>();
    equal(sample, { ward: 'Chuo', fragile: true });
  },
);

check({ en: '`Label` is as it was', ja: '`Label` は元のままです' }, () => {
  sameType<Label, { ward: string; fragile?: boolean }>();
  typesOnly((label: Label) => {
    label.ward = 'Ota';
    label.fragile = true;
  });
});

check(
  {
    en: 'Only `ward` and `fragile` reach the label',
    ja: 'ラベルに載るのは `ward` と `fragile` だけです',
  },
  () => {
    const label: Label = toLabel({ ward: 'Ota', fragile: true, phone: '03-0000-0000' });
    equal(label, { ward: 'Ota', fragile: true });
    const withDoorCode = { ward: 'Kita', fragile: false, phone: '03-0000-0000', doorCode: '1234' };
    equal(toLabel(withDoorCode), { ward: 'Kita', fragile: false });
  },
);

check({ en: 'The order is left unchanged', ja: '元の注文は変わりません' }, () => {
  const order = { ward: 'Ota', fragile: true, phone: '03-0000-0000' };
  toLabel(order);
  equal(order, { ward: 'Ota', fragile: true, phone: '03-0000-0000' });
});
