import { check, equal, sameObject, sameType } from '../../checking';
import { Booking } from './solution';

check(
  { en: "`seat` and `at` keep a subclass's type", ja: '`seat` と `at` はサブクラスの型を保ちます' },
  () => {
    class Wedding extends Booking {
      tiers = 3;
    }
    const seated = new Wedding().seat(80);
    sameType<typeof seated, Wedding>();
    equal(seated.tiers, 3);
    const placed = new Wedding().at('Meguro');
    sameType<typeof placed, Wedding>();
    equal(placed.tiers, 3);
  },
);

check(
  {
    en: 'A chain changes and returns the same object',
    ja: 'チェーンは同じオブジェクトを更新して返します',
  },
  () => {
    const booking = new Booking();
    sameObject(booking.seat(8), booking);
    sameObject(booking.at('Ueno'), booking);
    booking.seat(4).at('Meguro');
    equal(booking.guests, 12);
    equal(booking.venue, 'Meguro');
  },
);

check(
  { en: '`hasVenue` makes `venue` a string', ja: '`hasVenue` で `venue` が文字列に絞り込まれます' },
  () => {
    const booking = new Booking();
    sameType<typeof booking.venue, string | undefined>();
    if (booking.hasVenue()) sameType<typeof booking.venue, string>();
  },
);

check(
  {
    en: '`hasVenue` still says whether `venue` is set',
    ja: '`hasVenue` はこれまでどおり `venue` の有無を返します',
  },
  () => {
    equal(new Booking().hasVenue(), false);
    equal(new Booking().at('Ueno').hasVenue(), true);
    equal(new Booking().at('').hasVenue(), true);
  },
);
