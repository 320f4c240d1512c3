import { check, equal, sameType } from '../../checking';
import { type NewOrder, type OpenStatus, type Patch, toSlip } from './solution';

type Status = 'placed' | 'cooking' | 'delivered';

check(
  { en: '`NewOrder` has everything but `id`', ja: '`NewOrder` は `id` 以外のすべてを持ちます' },
  () => {
    sameType<NewOrder, { ward: string; guests: number; yen: number; status: Status }>();
  },
);

check({ en: '`Patch` makes those optional', ja: '`Patch` ではそれらを省略できます' }, () => {
  sameType<Patch, { ward?: string; guests?: number; yen?: number; status?: Status }>();
});

check(
  { en: "`OpenStatus` leaves out `'delivered'`", ja: "`OpenStatus` は `'delivered'` を含みません" },
  () => {
    sameType<OpenStatus, 'placed' | 'cooking'>();
  },
);

check(
  {
    en: '`toSlip` gives only `ward` and `guests`',
    ja: '`toSlip` は `ward` と `guests` だけを返します',
  },
  () => {
    const kita = toSlip({ id: 1, ward: 'Kita', guests: 8, yen: 7840, status: 'placed' });
    const ota = toSlip({ id: 2, ward: 'Ota', guests: 3, yen: 2940, status: 'cooking' });
    sameType<typeof kita, { ward: string; guests: number }>();
    equal(kita, { ward: 'Kita', guests: 8 });
    equal(ota, { ward: 'Ota', guests: 3 });
  },
);
