import { check, equal, sameType, typesOnly } from '../../checking';
import { tally, type Tally } from './solution';

check(
  {
    en: '`Tally` takes any dish name, but no text as a value',
    ja: '`Tally` はどんな料理名も受け付け、値が文字列ならエラーになります',
  },
  () => {
    typesOnly(() => {
      const lunch: Tally = { eel: 3, 'chestnut rice': 1 };
      const closed: Tally = {};
      // @ts-expect-error
      const soldOut: Tally = { eel: 'sold out' };
    });
  },
);

check(
  {
    en: 'Reading an entry gives `number | undefined`',
    ja: '読み出した値の型は `number | undefined` です',
  },
  () => {
    const eel = tally([])['eel'];
    sameType<typeof eel, number | undefined>();
    sameType<Tally[string], number | undefined>();
    sameType<Tally['soba'], number | undefined>();
    sameType<Tally['salmon'], number | undefined>();
  },
);

check({ en: '`tally` counts each dish', ja: '`tally` は料理ごとの個数を数えます' }, () => {
  equal(tally(['soba', 'eel', 'soba']), { soba: 2, eel: 1 });
  equal(tally(['chestnut rice', 'chestnut rice', 'chestnut rice']), { 'chestnut rice': 3 });
  equal(tally(['Soba', 'soba']), { Soba: 1, soba: 1 });
});

check(
  { en: 'No orders give an empty tally', ja: '注文がなければ空のオブジェクトを返します' },
  () => {
    equal(tally([]), {});
  },
);
