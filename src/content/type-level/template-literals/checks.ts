import { check, equal, sameType } from '../../checking';
import { type Handlers, type Slot, slotOf } from './solution';

check({ en: '`Slot` is the four combinations', ja: '`Slot` は 4 通りの組み合わせです' }, () => {
  sameType<Slot, 'fri-am' | 'fri-pm' | 'sat-am' | 'sat-pm'>();
});

check({ en: '`slotOf` returns a `Slot`', ja: '`slotOf` は `Slot` を返します' }, () => {
  const slots: ('fri-am' | 'fri-pm' | 'sat-am' | 'sat-pm')[] = [
    slotOf('sat', 'am'),
    slotOf('fri', 'pm'),
  ];
  equal(slots, ['sat-am', 'fri-pm']);
});

check({ en: '`Handlers` renames each key', ja: '`Handlers` は各キーの名前を変えます' }, () => {
  sameType<keyof Handlers<{ ward: string; guests: number }>, 'onWardChange' | 'onGuestsChange'>();
});

check(
  {
    en: "Each handler takes its property's type",
    ja: '各ハンドラーは、元のプロパティの型を受け取ります',
  },
  () => {
    sameType<
      Handlers<{ name: string; unitPrice: number }>,
      { onNameChange: (value: string) => void; onUnitPriceChange: (value: number) => void }
    >();
  },
);
