import { check, equal, sameType } from '../../checking';
import { type Handlers, type Slot, slotOf } from './solution';

check({ en: '`Slot` is the four combinations', ja: '`Slot` は 4 通りの組み合わせです' }, () => {
  sameType<Slot, 'fri-am' | 'fri-pm' | 'sat-am' | 'sat-pm'>();
});

check(
  {
    en: '`slotOf` returns the `Slot` for a day and a half',
    ja: '`slotOf` は曜日と時間帯に合う `Slot` を返します',
  },
  () => {
    const slot: Slot = slotOf('sat', 'am');
    equal(slot, 'sat-am');
    equal(slotOf('sat', 'pm'), 'sat-pm');
    equal(slotOf('fri', 'am'), 'fri-am');
    equal(slotOf('fri', 'pm'), 'fri-pm');
  },
);

check(
  {
    en: '`Handlers` renames each string key, and has no others',
    ja: '`Handlers` は、文字列キーの名前を変えたプロパティだけを持ちます',
  },
  () => {
    sameType<
      keyof Handlers<{ ward: string; unitPrice: number }>,
      'onWardChange' | 'onUnitPriceChange'
    >();
    sameType<keyof Handlers<{ ward: string; 7: number }>, 'onWardChange'>();
  },
);

check(
  {
    en: "Each handler takes its property's value and returns `void`",
    ja: '各ハンドラーは、元のプロパティの値を受け取って `void` を返します',
  },
  () => {
    sameType<
      Handlers<{ name: string; hot: boolean }>,
      { onNameChange: (value: string) => void; onHotChange: (value: boolean) => void }
    >();
  },
);

check(
  {
    en: 'A handler is required, even for an optional property',
    ja: '省略可能なプロパティでも、ハンドラーは必須です',
  },
  () => {
    sameType<Handlers<{ note?: string }>, { onNoteChange: (value: string | undefined) => void }>();
  },
);
