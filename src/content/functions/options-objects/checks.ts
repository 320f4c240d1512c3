import { check, equal, sameType, typesOnly } from '../../checking';
import { quote, type QuoteOptions } from './solution';

check(
  {
    en: '`QuoteOptions` has three optional members',
    ja: '`QuoteOptions` は省略可能なメンバーを 3 つ持ちます',
  },
  () => {
    sameType<QuoteOptions, { yenEach?: number; deliveryYen?: number; pickup?: boolean }>();
  },
);

check({ en: 'Each option changes the quote', ja: '各オプションが見積もりに反映されます' }, () => {
  equal(quote(10, { yenEach: 1200 }), 12500);
  equal(quote(10, { deliveryYen: 800 }), 10600);
  equal(quote(10, { pickup: true }), 9800);
  equal(quote(2, { yenEach: 700, deliveryYen: 300, pickup: false }), 1700);
});

check(
  {
    en: 'What is left out or `undefined` gets its default',
    ja: '省略したものや `undefined` にはデフォルト値を使います',
  },
  () => {
    equal(quote(10), 10300);
    equal(quote(10, {}), 10300);
    equal(quote(10, { yenEach: undefined, deliveryYen: undefined, pickup: undefined }), 10300);
  },
);

check({ en: '0 means 0', ja: '0 は 0 のままです' }, () => {
  equal(quote(10, { deliveryYen: 0 }), 9800);
  equal(quote(10, { yenEach: 0 }), 500);
});

check({ en: 'A misspelt option is refused', ja: 'オプション名の誤字はエラーになります' }, () => {
  typesOnly(() => {
    quote(10, { pickup: true });
    // @ts-expect-error
    quote(10, { pickUp: true });
  });
});
