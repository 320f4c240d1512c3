import { check, equal, sameType, typesOnly } from '../../checking';
import { andThen } from './solution';

const feeFor = (km: number, chilled: boolean) => (km > 20 ? undefined : km * (chilled ? 80 : 50));

check(
  { en: 'The types flow from `first` to `second`', ja: '型が `first` から `second` へ伝わります' },
  () => {
    const quote = andThen(feeFor, (yen) => {
      sameType<typeof yen, number>();
      return yen.toFixed(0);
    });
    const letters = andThen(
      (names: string[]) => names.at(0),
      (name) => name.length,
    );
    const label = quote(4, true);
    const count = letters(['Minato']);
    sameType<typeof label, string | undefined>();
    sameType<typeof count, number | undefined>();
    equal([label, count], ['320', 6]);
  },
);

check({ en: 'The parameters are those of `first`', ja: '引数は `first` と同じです' }, () => {
  typesOnly(() => {
    const quote = andThen(feeFor, (yen) => yen);
    const three = andThen(
      (a: number, b: string, c: boolean) => [a, b, c],
      (all) => all.length,
    );
    three(1, 'Kita', true);
    // @ts-expect-error
    quote(4);
    // @ts-expect-error
    quote('Minato', true);
  });
});

check({ en: 'Steps that do not fit are refused', ja: '型の合わない関数はつなげません' }, () => {
  typesOnly(() => {
    // @ts-expect-error
    andThen(feeFor, (ward: string) => ward);
  });
});

check(
  { en: 'Only `undefined` skips `second`', ja: '`second` を飛ばすのは `undefined` のときだけです' },
  () => {
    const seen: number[] = [];
    const quote = andThen(feeFor, (yen) => seen.push(yen));
    equal(quote(30, false), undefined);
    quote(0, false);
    equal(seen, [0]);
    const note = andThen(
      (text: string | null) => text,
      (text) => text ?? 'No note',
    );
    equal(note(null), 'No note');
  },
);
