import { check, equal, sameType, typesOnly } from '../../checking';
import { boxesFor, cost, type Order, split, takings } from './solution';

check(
  {
    en: 'An `Order` has a ward, boxes and a price, and perhaps a discount',
    ja: '`Order` は区、箱数、価格を持ち、値引きが付くこともあります',
  },
  () => {
    sameType<Order, { ward: string; boxes: number; price: number; discount?: number }>();
  },
);

check(
  {
    en: '`cost` takes off the discount and adds the fee, 300 unless given',
    ja: '`cost` は値引きを引き、配達料（指定がなければ 300 円）を足します',
  },
  () => {
    equal(cost({ ward: 'Minato', boxes: 2, price: 980 }), 2260);
    equal(cost({ ward: 'Minato', boxes: 2, price: 980 }, 0), 1960);
    equal(cost({ ward: 'Taito', boxes: 4, price: 750, discount: 200 }, 500), 3300);
    typesOnly((order: Order) => {
      // @ts-expect-error
      cost(order, '300');
    });
  },
);

check(
  {
    en: '`takings` adds up the orders, each with the usual fee',
    ja: '`takings` は、通常の配達料を含めて注文の金額を合計します',
  },
  () => {
    const orders = [
      { ward: 'Minato', boxes: 2, price: 980 },
      { ward: 'Taito', boxes: 4, price: 750, discount: 200 },
    ];
    equal(takings(orders), 5360);
    equal(takings([]), 0);
  },
);

check(
  {
    en: '`split` gives the orders that pass the test, then the rest',
    ja: '`split` は、条件に合う注文と残りの注文を返します',
  },
  () => {
    const minato = { ward: 'Minato', boxes: 20, price: 980 };
    const taito = { ward: 'Taito', boxes: 4, price: 750 };
    const koto = { ward: 'Koto', boxes: 12, price: 500 };
    equal(
      split([minato, taito, koto], (order) => order.boxes > 10),
      [[minato, koto], [taito]],
    );
    equal(
      split([minato, taito], (order) => order.ward === 'Chuo'),
      [[], [minato, taito]],
    );
    equal(
      split([], () => true),
      [[], []],
    );
  },
);

check(
  {
    en: 'The compiler knows that `split` gives exactly two lists of orders',
    ja: '`split` が返す注文のリストがちょうど 2 つだと、コンパイラーにわかります',
  },
  () => {
    typesOnly((orders: Order[]) => {
      const [yes, no] = split(orders, () => true);
      yes satisfies readonly Order[];
      no satisfies readonly Order[];
      // @ts-expect-error
      const [first, second, third] = split(orders, () => true);
    });
  },
);

check(
  {
    en: '`boxesFor` counts the boxes for any number of wards',
    ja: '`boxesFor` は、任意の個数の区について箱を数えます',
  },
  () => {
    const orders = [
      { ward: 'Minato', boxes: 2, price: 980 },
      { ward: 'Taito', boxes: 4, price: 750 },
      { ward: 'Minato', boxes: 10, price: 500 },
    ];
    equal(boxesFor(orders, 'Minato'), 12);
    equal(boxesFor(orders, 'Koto', 'Taito', 'Minato'), 16);
    equal(boxesFor(orders), 0);
  },
);

check(
  {
    en: 'A list that must not be changed is accepted, and stays as it was',
    ja: '変更禁止のリストも渡せて、中身は変わりません',
  },
  () => {
    const minato = { ward: 'Minato', boxes: 2, price: 980 };
    const koto = { ward: 'Koto', boxes: 12, price: 500 };
    const orders: readonly Order[] = [{ ...minato }, { ...koto }];
    takings(orders);
    split(orders, (order) => order.boxes > 10);
    boxesFor(orders, 'Koto');
    equal(orders, [minato, koto]);
  },
);
