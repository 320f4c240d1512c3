import { check, equal, sameType } from '../../checking';
import { Booking } from './solution';

check(
  { en: "`seat` and `at` keep a subclass's type", ja: '`seat` と `at` はサブクラスの型を保ちます' },
  () => {
    class Wedding extends Booking {
      tiers = 3;
    }
    const wedding = new Wedding().seat(80).at('Meguro');
    sameType<typeof wedding, Wedding>();
    equal(wedding.tiers, 3);
  },
);

check(
  {
    en: 'A chain changes and returns the same object',
    ja: 'チェーンは同じオブジェクトを更新して返します',
  },
  () => {
    const booking = new Booking();
    equal(booking.seat(8).at('Ueno').seat(4) === booking, true);
    equal([booking.guests, booking.venue], [12, 'Ueno']);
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

check({ en: '`hasVenue` tells the truth', ja: '`hasVenue` は会場の有無を正しく返します' }, () => {
  equal(new Booking().hasVenue(), false);
  equal(new Booking().at('Ueno').hasVenue(), true);
});
