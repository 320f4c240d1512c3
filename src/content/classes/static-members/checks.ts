import { check, equal, sameType, typesOnly } from '../../checking';
import { Ticket } from './solution';

check({ en: '`issued` starts at 0', ja: '`issued` は 0 から始まります' }, () => {
  equal(Ticket.issued, 0);
});

check(
  {
    en: '`issue` returns tickets numbered from 1',
    ja: '`issue` は 1 から順に番号を振った伝票を返します',
  },
  () => {
    const first = Ticket.issue('Soba');
    const second = Ticket.issue('Udon');
    sameType<typeof first, Ticket>();
    equal(first.serial, 1);
    equal(first.dish, 'Soba');
    equal(second.serial, 2);
    equal(second.dish, 'Udon');
    equal(Ticket.issue('Soba').serial, 3);
  },
);

check({ en: '`issued` counts the tickets', ja: '`issued` は発行済みの枚数を返します' }, () => {
  sameType<typeof Ticket.issued, number>();
  const first = Ticket.issue('Tempura');
  equal(Ticket.issued, first.serial);
  const second = Ticket.issue('Tempura');
  equal(Ticket.issued, second.serial);
  equal(second.serial, first.serial + 1);
});

check(
  {
    en: 'Neither `issued` nor its counter can be assigned',
    ja: '`issued` にも内部のカウンターにも代入できません',
  },
  () => {
    Ticket.issued satisfies number;
    typesOnly(() => {
      // @ts-expect-error
      Ticket.issued = 0;
    });
    sameType<AssignableFields<typeof Ticket>, never>();
  },
);

check(
  { en: 'The constructor is closed to outside code', ja: 'コンストラクターは外から呼べません' },
  () => {
    typesOnly(() => {
      // @ts-expect-error
      new Ticket(1, 'Soba');
      // @ts-expect-error
      Ticket satisfies new (...args: never) => unknown;
    });
  },
);

// Declared last, so that a failure shows only its name.
type AssignableFields<T, Key = Exclude<keyof T, 'prototype'>> = Key extends keyof T
  ? T[Key] extends (...args: never) => unknown
    ? never
    : (<U>() => U extends Pick<T, Key> ? 1 : 2) extends <U>() => U extends Readonly<Pick<T, Key>>
          ? 1
          : 2
      ? never
      : Key
  : never;
