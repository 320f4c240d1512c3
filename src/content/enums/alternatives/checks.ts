import { check, equal, sameType, typesOnly } from '../../checking';
import { type Daytime, Slot, surcharge } from './solution';

check(
  {
    en: 'The type `Slot` is the three plain strings',
    ja: '型 `Slot` は 3 つの文字列のユニオン型です',
  },
  () => {
    sameType<Slot, 'morning' | 'noon' | 'evening'>();
  },
);

check(
  {
    en: 'The object `Slot` has the same members, all read-only',
    ja: 'オブジェクト `Slot` は同じメンバーを持ち、すべて読み取り専用です',
  },
  () => {
    equal(Slot, { Morning: 'morning', Noon: 'noon', Evening: 'evening' });
    typesOnly(() => {
      // @ts-expect-error
      Slot.Morning = 'morning';
      // @ts-expect-error
      Slot.Noon = 'noon';
      // @ts-expect-error
      Slot.Evening = 'evening';
    });
  },
);

check({ en: '`Daytime` is morning or noon', ja: '`Daytime` は朝と昼だけを表します' }, () => {
  sameType<Daytime, 'morning' | 'noon'>();
  Slot.Morning satisfies Daytime;
  Slot.Noon satisfies Daytime;
});

check(
  {
    en: '`surcharge` takes members and their strings, and nothing else',
    ja: '`surcharge` はメンバーとその文字列だけを受け付けます',
  },
  () => {
    typesOnly(() => {
      surcharge(Slot.Noon);
      surcharge('noon');
      // @ts-expect-error
      surcharge('midnight');
    });
  },
);

check(
  {
    en: '`surcharge` is still 300 in the evening, and 0 otherwise',
    ja: '`surcharge` は、これまでどおり夜は 300、それ以外は 0 を返します',
  },
  () => {
    equal(surcharge(Slot.Morning), 0);
    equal(surcharge(Slot.Noon), 0);
    equal(surcharge(Slot.Evening), 300);
  },
);
