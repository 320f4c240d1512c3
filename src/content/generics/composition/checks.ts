import { check, equal, sameType, typesOnly } from '../../checking';
import { andThen } from './solution';

const feeFor = (km: number, chilled: boolean) => (km > 20 ? undefined : km * (chilled ? 80 : 50));

check(
  {
    en: 'The result is that of `second`, or `undefined`',
    ja: '戻り値は `second` の結果か `undefined` です',
  },
  () => {
    const label = andThen(feeFor, (yen) => yen.toFixed(0))(4, true);
    sameType<typeof label, string | undefined>();
    equal(label, '320');
    const count = andThen(
      (names: string[]) => names.at(0),
      (name) => name.length,
    )(['']);
    sameType<typeof count, number | undefined>();
    equal(count, 0);
  },
);

check(
  {
    en: 'The parameters are those of `first`, however many',
    ja: '引数は、いくつあっても `first` と同じです',
  },
  () => {
    const quote = andThen(feeFor, (yen) => yen);
    sameType<Parameters<typeof quote>, [km: number, chilled: boolean]>();
    const greet = andThen(
      () => 'Hello',
      (text) => text.length,
    );
    sameType<Parameters<typeof greet>, []>();
    const route = andThen(
      (van: number, ...wards: string[]) => [van, ...wards],
      (stops) => stops.join(' '),
    );
    sameType<Parameters<typeof route>, [van: number, ...wards: string[]]>();
    equal(route(2, 'Kita', 'Ota', 'Chuo'), '2 Kita Ota Chuo');
  },
);

check(
  {
    en: 'The parameter of `second` loses `undefined`, and nothing else',
    ja: '`second` の引数の型からは `undefined` だけが除かれます',
  },
  () => {
    typesOnly((findNote: () => string | null | undefined) => {
      const result = andThen(findNote, (note) => ({ note }))();
      sameType<typeof result, { note: string | null } | undefined>();
    });
  },
);

check(
  {
    en: 'A `second` that cannot take the value is refused',
    ja: '値を受け取れない `second` はエラーになります',
  },
  () => {
    typesOnly((findNote: () => string | null) => {
      // @ts-expect-error
      andThen(feeFor, (ward: string) => ward);
      // @ts-expect-error
      andThen(findNote, (note: string) => note.length);
    });
  },
);

check(
  { en: '`undefined` skips `second`', ja: '`undefined` のときは `second` を呼びません' },
  () => {
    const received: unknown[] = [];
    const quote = andThen(feeFor, (yen) => received.push(yen));
    equal(quote(30, false), undefined);
    equal(received, []);
  },
);

check(
  {
    en: 'Any other value goes to `second`, even 0 or `null`',
    ja: 'それ以外の値は、0 や `null` も `second` に渡します',
  },
  () => {
    for (const value of [980, 0, null, '', false, NaN]) {
      const queue = [value];
      const next = andThen(
        () => queue.shift(),
        (found) => ({ found }),
      );
      equal(next(), { found: value });
    }
  },
);
