import { check, equal, sameType, typesOnly } from '../../checking';
import { type Printer, ticket } from './solution';

check(
  {
    en: '`format` still takes an `Order` and gives a string',
    ja: '`format` は、これまでどおり `Order` を受け取って文字列を返します',
  },
  () => {
    sameType<ReturnType<Printer['format']>, string>();
    const plain: Printer = { format: (order: { dish: string }) => order.dish };
    equal(plain.format({ dish: 'Soba' }), 'Soba');
  },
);

check(
  {
    en: 'A `format` that needs a ward is refused',
    ja: '区を必要とする `format` はエラーになります',
  },
  () => {
    typesOnly(() => {
      const needsWard = (order: { dish: string; ward: string }) => order.ward;
      // @ts-expect-error
      ({ format: needsWard }) satisfies Printer;
    });
  },
);

check(
  { en: '`ticket` names the ward of a delivery', ja: '`ticket` は、配達の注文では区を表示します' },
  () => {
    const soba = { dish: 'Soba', ward: 'Minato' };
    equal(ticket.format(soba), 'Soba to MINATO');
    const udon = { dish: 'Udon', ward: 'Koto' };
    equal(ticket.format(udon), 'Udon to KOTO');
  },
);

check(
  {
    en: '`ticket` is a `Printer` that handles an order with no ward',
    ja: '`ticket` は、区のない注文も処理できる `Printer` です',
  },
  () => {
    const printer: Printer = ticket;
    equal(printer.format({ dish: 'Soba' }), 'Soba for pickup');
    equal(printer.format({ dish: 'Udon' }), 'Udon for pickup');
  },
);
