import { check, equal, sameType, uses } from '../../checking';
import { covers, Day, skip } from './solution';

check(
  {
    en: 'Each day has its own bit, and `Weekdays` has all five',
    ja: '曜日ごとに別のビットがあり、`Weekdays` は 5 つすべてを含みます',
  },
  () => {
    equal([Day.None, Day.Mon, Day.Tue, Day.Wed, Day.Thu, Day.Fri], [0, 1, 2, 4, 8, 16]);
    equal(Day.Weekdays, 31);
  },
);

check(
  {
    en: '`covers` needs every wanted day',
    ja: '`covers` は希望の曜日がすべてあるときだけ `true` を返します',
  },
  () => {
    equal(covers(Day.Mon | Day.Wed | Day.Fri, Day.Mon | Day.Fri), true);
    equal(covers(Day.Mon | Day.Wed, Day.Mon | Day.Tue), false);
    equal(covers(Day.Thu, Day.Thu), true);
    equal(covers(Day.Thu, Day.Thu | Day.Fri), false);
    equal(covers(Day.None, Day.Mon), false);
  },
);

check(
  {
    en: 'Every schedule covers `None`',
    ja: '希望が `None` なら、`covers` は常に `true` を返します',
  },
  () => {
    equal(covers(Day.Thu, Day.None), true);
    equal(covers(Day.None, Day.None), true);
  },
);

check(
  {
    en: '`skip` removes days and never adds one',
    ja: '`skip` は曜日を除くだけで、増やすことはありません',
  },
  () => {
    equal(skip(Day.Mon | Day.Wed, Day.Wed), Day.Mon);
    equal(skip(Day.Mon | Day.Wed, Day.Tue), Day.Mon | Day.Wed);
    equal(skip(Day.Thu | Day.Fri, Day.Mon | Day.Fri), Day.Thu);
    equal(skip(Day.Weekdays, Day.None), Day.Weekdays);
    equal(skip(Day.Tue, Day.Weekdays), Day.None);
  },
);

check(
  {
    en: 'Every parameter is still of the enum type `Day`',
    ja: '引数の型は、すべて列挙型 `Day` のままです',
  },
  () => {
    uses('Day', 'enum');
    sameType<Parameters<typeof covers>[0], Day>();
    sameType<Parameters<typeof covers>[1], Day>();
    sameType<Parameters<typeof skip>[0], Day>();
    sameType<Parameters<typeof skip>[1], Day>();
  },
);
