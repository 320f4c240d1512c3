import { check, sameType, typesOnly, unchanged } from '../../checking';
import type { Contact, PickEach, Update } from './solution';

type Trip =
  { kind: 'van'; km: number; plate: string } | { kind: 'bicycle'; km: number; helmet?: boolean };

check(
  {
    en: '`PickEach` keeps the keys that each member has',
    ja: '`PickEach` は、各メンバーが持つキーを残します',
  },
  () => {
    sameType<
      PickEach<Trip, 'kind' | 'plate'>,
      { kind: 'van'; plate: string } | { kind: 'bicycle' }
    >();
    sameType<
      PickEach<Trip, 'kind' | 'helmet'>,
      { kind: 'van' } | { kind: 'bicycle'; helmet?: boolean }
    >();
    sameType<PickEach<{ ward: string; yen: number }, 'yen'>, { yen: number }>();
  },
);

check(
  {
    en: '`PickEach` refuses a key that no member has',
    ja: '`PickEach` は、どのメンバーにもないキーをエラーにします',
  },
  () => {
    typesOnly(() => {
      // @ts-expect-error
      const misspelt: PickEach<Trip, 'kind' | 'palte'>[] = [];
      return misspelt;
    });
  },
);

check(
  {
    en: '`Update` requires `kind`, and makes the rest of each member optional',
    ja: '`Update` は `kind` を必須のまま、各メンバーの残りを省略可能にします',
  },
  () => {
    sameType<
      Update<Trip>,
      | { kind: 'van'; km?: number; plate?: string }
      | { kind: 'bicycle'; km?: number; helmet?: boolean }
    >();
  },
);

check(
  {
    en: 'A `Contact` has a name, and a phone or an email',
    ja: '`Contact` は、名前と、電話番号かメールアドレスを持ちます',
  },
  () => {
    typesOnly((name: string, phone: string, email: string) => {
      ({ name, phone }) satisfies Contact;
      ({ name, email }) satisfies Contact;
      // @ts-expect-error
      ({ phone }) satisfies Contact;
      // @ts-expect-error
      ({ email }) satisfies Contact;
    });
    sameType<Contact['name'], string>();
    typesOnly((name: string) => {
      // @ts-expect-error
      ({ name, phone: 110 }) satisfies Contact;
      // @ts-expect-error
      ({ name, email: 110 }) satisfies Contact;
    });
  },
);

check(
  {
    en: 'A `Contact` cannot have both, or neither',
    ja: '両方を持つ値や、どちらも持たない値は `Contact` になりません',
  },
  () => {
    typesOnly((name: string, phone: string, email: string) => {
      // @ts-expect-error
      ({ name, phone, email }) satisfies Contact;
      // @ts-expect-error
      ({ name }) satisfies Contact;
    });
  },
);

check({ en: '`Payment` is unchanged', ja: '`Payment` は変更されていません' }, () => {
  unchanged('Payment');
});
