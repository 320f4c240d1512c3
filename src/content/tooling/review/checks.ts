import { check, equal, sameType, typesOnly, unchanged } from '../../checking';
import { type Quote, quoteFor } from './solution';

check(
  { en: 'The three unsafe things are errors', ja: '3 つの危険な書き方がエラーになります' },
  () => {
    typesOnly((wards: string[]) => {
      // @ts-expect-error
      const untyped = (value) => value;
      // @ts-expect-error
      const ward: string = null;
      // @ts-expect-error
      wards[0].length;
    });
  },
);

check(
  {
    en: 'Any file can read `globalThis.RUSH_YEN`',
    ja: 'どのファイルからも `globalThis.RUSH_YEN` を読めます',
  },
  () => {
    sameType<typeof globalThis.RUSH_YEN, number | undefined>();
  },
);

check(
  { en: 'A `Quote` has a price or a reason', ja: '`Quote` は料金か理由のどちらかを持ちます' },
  () => {
    sameType<Parameters<typeof quoteFor>, [string, number]>();
    sameType<ReturnType<typeof quoteFor>, Quote>();
    sameType<Extract<Quote, { ok: true }>['yen'], number>();
    sameType<Extract<Quote, { ok: false }>['reason'], 'refused' | 'bad reply'>();
  },
);

check({ en: 'A good reply gives its price', ja: '正しい応答からは料金が得られます' }, () => {
  equal(quoteFor('Minato', 10), { ok: true, yen: 600 });
  equal(quoteFor('Chiyoda', 10), { ok: true, yen: 0 });
});

check({ en: 'Busy days cost more', ja: '繁忙日は料金が加算されます' }, () => {
  Object.assign(globalThis, { RUSH_YEN: 300 });
  equal(quoteFor('Minato', 5), { ok: true, yen: 800 });
});

check({ en: 'A refusal is told from a bad reply', ja: '拒否と不正な応答を区別します' }, () => {
  equal(quoteFor('Minato', 51), { ok: false, reason: 'refused' });
  for (const ward of ['Ota', 'Kita', 'Adachi'])
    equal(quoteFor(ward, 10), { ok: false, reason: 'bad reply' });
});

check(
  { en: 'The code of `courier.js` is unchanged', ja: '`courier.js` のコードは元のままです' },
  () => {
    unchanged('courier.js');
  },
);
