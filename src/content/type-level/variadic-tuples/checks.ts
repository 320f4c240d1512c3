import { check, equal, sameType, typesOnly } from '../../checking';
import { concat, withFirst, type WithoutLast } from './solution';

const label = (ward: string, boxes: number, note?: string) => `${ward} x${boxes}${note ?? ''}`;

check(
  { en: '`WithoutLast` drops the last element', ja: '`WithoutLast` は最後の要素を除きます' },
  () => {
    sameType<WithoutLast<[string, number, boolean]>, [string, number]>();
    sameType<Readonly<WithoutLast<readonly ['Kita', 'Ota']>>, readonly ['Kita']>();
    sameType<WithoutLast<[string]>, []>();
    sameType<WithoutLast<[]>, []>();
  },
);

check(
  {
    en: '`concat` joins two tuples into a new one',
    ja: '`concat` は 2 つをつないだ新しいタプルを返します',
  },
  () => {
    const first: [string, number] = ['Soba', 2];
    equal(concat(first, [true]), ['Soba', 2, true]);
    equal(first, ['Soba', 2]);
  },
);

check(
  { en: '`concat` keeps the type of every position', ja: '`concat` は各位置の型を保ちます' },
  () => {
    typesOnly((dish: string, count: number, place: readonly [Date, string]) => {
      const written = concat([dish, count], [count]);
      sameType<typeof written, [string, number, number]>();
      const twice = concat(place, place);
      sameType<typeof twice, [Date, string, Date, string]>();
    });
  },
);

check(
  {
    en: '`withFirst` supplies the first argument, and passes on the rest',
    ja: '`withFirst` は最初の引数を埋め、残りを転送します',
  },
  () => {
    const toMinato = withFirst(label, 'Minato');
    const text = toMinato(12);
    sameType<typeof text, string>();
    equal(text, 'Minato x12');
    equal(toMinato(3, ', chilled'), 'Minato x3, chilled');
    const doubled = withFirst((yen: number) => yen * 2, 900)();
    sameType<typeof doubled, number>();
    equal(doubled, 1800);
  },
);

check(
  {
    en: '`withFirst` refuses arguments that do not suit',
    ja: '`withFirst` は合わない引数をエラーにします',
  },
  () => {
    typesOnly(() => {
      // @ts-expect-error
      withFirst(label, 12);
      const toMinato = withFirst(label, 'Minato');
      // @ts-expect-error
      toMinato('12');
      // @ts-expect-error
      toMinato();
    });
  },
);
