import { check, equal, sameType, typesOnly } from '../../checking';
import { Locker } from './solution';

check(
  {
    en: '`swap` returns the previous item, with its type',
    ja: '`swap` は直前の品物を、型を保ったまま返します',
  },
  () => {
    const soba = { name: 'Soba' };
    const locker = new Locker(soba);
    const previous = locker.swap({ name: 'Udon' });
    sameType<typeof previous, { name: string }>();
    equal(previous, { name: 'Soba' });
    equal(locker.swap({ name: 'Tea' }), { name: 'Udon' });
  },
);

check(
  {
    en: 'Any value can be an item, even 0 or `null`',
    ja: '0 や `null` も含め、どんな値でも入れられます',
  },
  () => {
    const locker = new Locker<number | null>(0);
    equal(locker.swap(null), 0);
    equal(locker.swap(0), null);
    equal(locker.swap(980), 0);
  },
);

check(
  { en: 'A `Locker<number>` takes only numbers', ja: '`Locker<number>` には数値しか入りません' },
  () => {
    typesOnly(() => {
      new Locker<number>(980).swap(1200);
      // @ts-expect-error
      new Locker<number>(980).swap('Soba');
      // @ts-expect-error
      new Locker<number>('Soba');
      // @ts-expect-error
      new Locker<number>();
    });
  },
);

check(
  { en: '`Locker.each` keeps the type of the items', ja: '`Locker.each` は品物の型を保ちます' },
  () => {
    typesOnly((prices: number[], dishes: { name: string }[]) => {
      const byPrice = Locker.each(prices);
      const byDish = Locker.each(dishes);
      sameType<typeof byPrice, Locker<number>[]>();
      sameType<typeof byDish, Locker<{ name: string }>[]>();
    });
  },
);

check(
  {
    en: '`Locker.each` makes one locker for each item, in order',
    ja: '`Locker.each` は品物ごとに 1 つずつ、順にロッカーを作ります',
  },
  () => {
    for (const prices of [[980, 1200, 650], [0, 500, 500], []]) {
      const lockers = Locker.each(prices.slice());
      equal(
        lockers.map((locker) => locker.swap(1)),
        prices,
      );
    }
  },
);
