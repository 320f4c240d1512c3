import { check, equal, sameType, throws } from '../../checking';
import { lunch, type Plan, toService } from './solution';

check(
  { en: '`lunch` is a complete `Plan`', ja: '`lunch` は `Plan` の条件をすべて満たします' },
  () => {
    const plan: Plan = lunch;
    equal(plan, { service: 'bento', guests: 12, ward: 'Minato' });
  },
);

check(
  { en: '`lunch` keeps its own, more exact types', ja: '`lunch` には、より詳しい型が残っています' },
  () => {
    sameType<typeof lunch.service, 'bento'>();
    const guests: number = lunch.guests;
    equal(guests, 12);
  },
);

check(
  {
    en: '`toService` turns a string into a `Service`',
    ja: '`toService` は文字列を `Service` にして返します',
  },
  () => {
    sameType<Parameters<typeof toService>[0], string>();
    sameType<ReturnType<typeof toService>, 'bento' | 'buffet'>();
    equal(toService('bento'), 'bento');
    equal(toService('buffet'), 'buffet');
  },
);

check({ en: 'Any other text throws', ja: 'それ以外の文字列では例外を投げます' }, () => {
  for (const text of ['bufet', 'tea', '']) throws(() => toService(text));
});
