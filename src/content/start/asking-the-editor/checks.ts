import { avoids, check, equal, uses } from '../../checking';
import { sign, ticket } from './solution';

check({ en: '`d` is now called `special`', ja: '`d` の名前が `special` に変わっています' }, () => {
  avoids('d');
  uses('ticket', 'special');
});

check(
  { en: '`ticket` shows at least four digits', ja: '`ticket` は番号を 4 桁以上で表示します' },
  () => {
    equal(ticket(7), '0007 Salmon bento');
    equal(ticket(120), '0120 Salmon bento');
    equal(ticket(12345), '12345 Salmon bento');
  },
);

check({ en: '`sign` has the dish in capitals', ja: '`sign` は料理名を大文字にします' }, () => {
  equal(sign(), 'Today: SALMON BENTO');
});
