import { avoids, check, equal, sameType, throws } from '../../checking';
import { lunch, type Plan, toService } from './solution';

check(
  {
    en: "`lunch` fits the original `Plan`, and its ward is `'Minato'`",
    ja: "`lunch` は元の `Plan` に適合し、区は `'Minato'` です",
  },
  () => {
    sameType<Plan, { service: 'bento' | 'buffet'; guests: number | 'undecided'; ward: string }>();
    equal(lunch satisfies Plan, { service: 'bento', guests: 12, ward: 'Minato' });
  },
);

check(
  {
    en: "The compiler knows that `lunch.service` is `'bento'` and `lunch.guests` a `number`",
    ja: "`lunch.service` は `'bento'` 型、`lunch.guests` は `number` 型のままです",
  },
  () => {
    sameType<typeof lunch.service, 'bento'>();
    lunch.guests satisfies number;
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
  for (const text of ['bufet', 'Bento', 'bento box', '', 'toString']) throws(() => toService(text));
});

check(
  {
    en: 'No type assertion is left (`as const` is fine)',
    ja: '型アサーションは残っていません（`as const` は使えます）',
  },
  () => {
    avoids('as');
  },
);
