import { check, equal, sameType, typesOnly } from '../../checking';
import { parsePayment, Payment } from './solution';

check(
  {
    en: '`Payment` is an enum of the three strings',
    ja: '`Payment` は 3 つの文字列を値に持つ列挙型です',
  },
  () => {
    sameType<keyof typeof Payment, 'Cash' | 'Card' | 'Invoice'>();
    equal([Payment.Cash, Payment.Card, Payment.Invoice], ['cash', 'card', 'invoice']);
    typesOnly(() => {
      // @ts-expect-error
      'cash' satisfies Payment;
    });
  },
);

check(
  {
    en: '`parsePayment` returns `Payment | undefined`',
    ja: '`parsePayment` の戻り値の型は `Payment | undefined` です',
  },
  () => {
    sameType<ReturnType<typeof parsePayment>, Payment | undefined>();
  },
);

check({ en: 'Each value finds its member', ja: 'それぞれの値に対応するメンバーを返します' }, () => {
  equal(parsePayment('cash'), Payment.Cash);
  equal(parsePayment('card'), Payment.Card);
  equal(parsePayment('invoice'), Payment.Invoice);
});

check(
  { en: 'Any other text gives `undefined`', ja: 'それ以外の文字列では `undefined` を返します' },
  () => {
    for (const text of ['Cash', 'CARD', ' cash', 'cashless', 'cheque', '', 'toString'])
      equal(parsePayment(text), undefined);
  },
);
