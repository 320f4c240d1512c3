import { check, equal, sameType, typesOnly, uses } from '../../checking';
import { type NewOrder, type OpenStatus, type Order, type Patch, toSlip } from './solution';

type Status = 'placed' | 'cooking' | 'delivered';

check(
  {
    en: 'The three types are derived from the given `Order`',
    ja: '3 つの型は、元の `Order` から導かれています',
  },
  () => {
    sameType<Order, { id: number; ward: string; guests: number; yen: number; status: Status }>();
    uses('NewOrder', 'Order');
    uses('Patch', 'Order');
    uses('OpenStatus', 'Order');
  },
);

check(
  { en: '`NewOrder` has everything but `id`', ja: '`NewOrder` は `id` 以外のすべてを持ちます' },
  () => {
    sameType<NewOrder, { ward: string; guests: number; yen: number; status: Status }>();
  },
);

check(
  {
    en: '`Patch` is a `NewOrder` with every property optional',
    ja: '`Patch` は `NewOrder` の全プロパティを省略可能にした型です',
  },
  () => {
    sameType<Patch, { ward?: string; guests?: number; yen?: number; status?: Status }>();
  },
);

check(
  { en: "`OpenStatus` leaves out `'delivered'`", ja: "`OpenStatus` は `'delivered'` を含みません" },
  () => {
    sameType<OpenStatus, 'placed' | 'cooking'>();
  },
);

check(
  {
    en: 'The type of a slip has only `ward` and `guests`',
    ja: '`toSlip` の戻り値の型は `ward` と `guests` だけを持ちます',
  },
  () => {
    typesOnly((order: Order) => {
      const slip = toSlip(order);
      sameType<typeof slip, { ward: string; guests: number }>();
    });
  },
);

check(
  {
    en: 'At run time, a slip has only `ward` and `guests`',
    ja: '実際の値も `ward` と `guests` だけを持ちます',
  },
  () => {
    equal(toSlip({ id: 1, ward: 'Kita', guests: 8, yen: 7840, status: 'placed' }), {
      ward: 'Kita',
      guests: 8,
    });
    const withPhone = {
      id: 2,
      ward: 'Ota',
      guests: 0,
      yen: 0,
      status: 'cooking' as const,
      phone: '03',
    };
    equal(toSlip(withPhone), { ward: 'Ota', guests: 0 });
  },
);
