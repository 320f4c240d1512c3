import { check, equal, sameType, typesOnly } from '../../checking';
import { Ticket } from './solution';

check(
  {
    en: '`issue` returns tickets numbered from 1',
    ja: '`issue` は 1 から順に番号を振った伝票を返します',
  },
  () => {
    const first = Ticket.issue('Soba');
    const second = Ticket.issue('Udon');
    sameType<typeof first, Ticket>();
    equal([first.serial, first.dish], [1, 'Soba']);
    equal([second.serial, second.dish], [2, 'Udon']);
  },
);

check({ en: '`issued` counts the tickets', ja: '`issued` は発行済みの枚数を返します' }, () => {
  sameType<typeof Ticket.issued, number>();
  const { serial } = Ticket.issue('Tempura');
  equal(Ticket.issued, serial);
});

check({ en: '`issued` cannot be assigned', ja: '`issued` には代入できません' }, () => {
  typesOnly(() => {
    const count: number = Ticket.issued;
    // @ts-expect-error
    Ticket.issued = count + 1;
  });
});

check(
  { en: 'The constructor is closed to outside code', ja: 'コンストラクターは外から呼べません' },
  () => {
    typesOnly(() => {
      // @ts-expect-error
      Ticket satisfies new (...args: never) => unknown;
    });
  },
);
