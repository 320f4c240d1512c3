import { check, equal, sameType, typesOnly } from '../../checking';
import { Locker } from './solution';

check(
  {
    en: '`swap` returns the previous item, with its type',
    ja: '`swap` は直前の品物を、型を保ったまま返します',
  },
  () => {
    const locker = new Locker({ name: 'Soba' });
    const previous = locker.swap({ name: 'Udon' });
    sameType<typeof previous, { name: string }>();
    equal(previous, { name: 'Soba' });
    equal(locker.swap({ name: 'Tea' }), { name: 'Udon' });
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
    });
  },
);

check(
  {
    en: '`Locker.each` makes a typed locker for each item',
    ja: '`Locker.each` は品物ごとに型の付いたロッカーを作ります',
  },
  () => {
    const prices = [980, 1200];
    const names = ['Soba'];
    const byPrice = Locker.each(prices);
    const byName = Locker.each(names);
    sameType<typeof byPrice, Locker<number>[]>();
    sameType<typeof byName, Locker<string>[]>();
    equal(
      byPrice.map((locker) => locker.swap(0)),
      [980, 1200],
    );
    equal(
      byName.map((locker) => locker.swap('')),
      ['Soba'],
    );
  },
);
