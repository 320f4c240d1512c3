import { check, equal, unchanged } from '../../checking';
import { fromForm, minimum, sample, smallest } from './solution';

check({ en: '`label` is unchanged', ja: '`label` は元のままです' }, () => {
  unchanged('label');
});

check({ en: '`minimum` is the number `5`', ja: '`minimum` は数値の `5` です' }, () => {
  const boxes: number = minimum;
  equal(boxes, 5);
});

check({ en: 'A sample is one box', ja: '試食は 1 箱です' }, () => {
  equal(sample('Soba'), '1 x Soba');
  equal(sample('Udon'), '1 x Udon');
});

check({ en: 'The smallest order is five boxes', ja: '最小の注文は 5 箱です' }, () => {
  equal(smallest('Soba'), '5 x Soba');
  equal(smallest('Udon'), '5 x Udon');
});

check(
  {
    en: '`fromForm` makes a label from two strings',
    ja: '`fromForm` は 2 つの文字列からラベルを作ります',
  },
  () => {
    equal(fromForm('Soba', '12'), '12 x Soba');
    equal(fromForm('Udon', '30'), '30 x Udon');
  },
);
