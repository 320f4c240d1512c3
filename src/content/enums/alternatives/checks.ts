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
});

check(
  {
    en: '`surcharge` takes members and their strings, and nothing else',
    ja: '`surcharge` はメンバーとその文字列だけを受け付けます',
  },
  () => {
    equal([surcharge(Slot.Morning), surcharge(Slot.Evening)], [0, 300]);
    equal([surcharge('noon'), surcharge('evening')], [0, 300]);
    typesOnly(() => {
      // @ts-expect-error
      surcharge('midnight');
    });
  },
);
