import { check, equal, sameType, throws, typesOnly } from '../../checking';
import { type Booking, confirmBooking } from './solution';

check({ en: 'The three valid states are accepted', ja: '3 つの正しい状態を受け付けます' }, () => {
  typesOnly((dishes: string[], text: string) => {
    const draft: Booking = { stage: 'draft', dishes };
    const one: Booking = { stage: 'confirmed', dishes: [text], date: text };
    const three: Booking = { stage: 'confirmed', dishes: [text, text, text], date: text };
    const cancelled: Booking = { stage: 'cancelled', reason: text };
  });
  sameType<Booking['stage'], 'draft' | 'confirmed' | 'cancelled'>();
});

check(
  {
    en: 'Each stage needs its own properties, of the right types',
    ja: 'どの状態にも、正しい型のプロパティが必要です',
  },
  () => {
    typesOnly((booking: Booking) => {
      if (booking.stage === 'draft') booking.dishes satisfies readonly string[];
      if (booking.stage === 'confirmed') booking.dishes satisfies readonly string[];
      if (booking.stage === 'confirmed') booking.date satisfies string;
      if (booking.stage === 'cancelled') booking.reason satisfies string;
    });
  },
);

check(
  {
    en: 'A confirmed booking cannot be empty, and stages cannot be mixed',
    ja: '確定済みの予約は空にできず、状態を混ぜることもできません',
  },
  () => {
    typesOnly(() => {
      // @ts-expect-error
      const empty: Booking = { stage: 'confirmed', dishes: [], date: '1 May' };
      // @ts-expect-error
      const dated: Booking = { stage: 'draft', dishes: [], date: '1 May' };
      // @ts-expect-error
      const both: Booking = { stage: 'confirmed', dishes: ['Soba'], date: '1 May', reason: 'Rain' };
      // @ts-expect-error
      const kept: Booking = { stage: 'cancelled', reason: 'Rain', dishes: ['Soba'] };
      // @ts-expect-error
      const booked: Booking = { stage: 'cancelled', reason: 'Rain', date: '1 May' };
      // @ts-expect-error
      const excused: Booking = { stage: 'draft', dishes: [], reason: 'Rain' };
    });
  },
);

check(
  {
    en: '`confirmBooking` takes only a draft, and its result is known to be confirmed',
    ja: '`confirmBooking` は下書きだけを受け取り、戻り値は確定済みだと型でわかります',
  },
  () => {
    typesOnly((booking: Booking) => {
      const result = confirmBooking({ stage: 'draft', dishes: ['Soba'] }, '1 May');
      result satisfies Booking;
      result.stage satisfies 'confirmed';
      // @ts-expect-error
      if (booking.stage === 'confirmed') confirmBooking(booking, '2 May');
      // @ts-expect-error
      if (booking.stage === 'cancelled') confirmBooking(booking, '2 May');
    });
  },
);

check(
  {
    en: 'It returns a new booking with the same dishes and the date',
    ja: '同じ料理と渡された日付を持つ、新しい予約を返します',
  },
  () => {
    const draft = { stage: 'draft' as const, dishes: ['Soba', 'Tea'] };
    equal(confirmBooking(draft, '1 May'), {
      stage: 'confirmed',
      dishes: ['Soba', 'Tea'],
      date: '1 May',
    });
    equal(draft, { stage: 'draft', dishes: ['Soba', 'Tea'] });
    equal(confirmBooking({ stage: 'draft', dishes: ['Udon'] }, '2 May'), {
      stage: 'confirmed',
      dishes: ['Udon'],
      date: '2 May',
    });
  },
);

check(
  { en: 'It throws only if there are no dishes', ja: '料理がないときだけ例外を投げます' },
  () => {
    throws(() => confirmBooking({ stage: 'draft', dishes: [] }, '1 May'));
    equal(confirmBooking({ stage: 'draft', dishes: [''] }, '1 May').dishes, ['']);
  },
);
