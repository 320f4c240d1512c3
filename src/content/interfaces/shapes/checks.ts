import { check, equal, sameType, typesOnly } from '../../checking';
import { heading, type Ticket } from './solution';

check({ en: '`id` is a read-only number', ja: '`id` は読み取り専用の数値です' }, () => {
  sameType<Ticket['id'], number>();
  typesOnly((ticket: Ticket) => {
    // @ts-expect-error
    ticket.id = 2;
  });
});

check(
  {
    en: '`boxes` is a required number that can be changed',
    ja: '`boxes` は必須の数値で、書き換えられます',
  },
  () => {
    sameType<Ticket['boxes'], number>();
    typesOnly((ticket: Ticket) => {
      ticket.boxes = 20;
      // @ts-expect-error
      const withoutBoxes: Ticket = { id: 1, ward: 'Minato', note: 'Back door' };
    });
  },
);

check(
  { en: '`note` is the only optional member', ja: '省略できるメンバーは `note` だけです' },
  () => {
    sameType<Ticket['note'], string | undefined>();
    sameType<Ticket['ward'], string>();
    typesOnly(() => {
      const withoutNote: Ticket = { id: 1, ward: 'Minato', boxes: 12 };
    });
  },
);

check(
  {
    en: '`heading` shows the note only when there is one',
    ja: '`heading` はメモがあるときだけメモを表示します',
  },
  () => {
    equal(heading({ id: 1, ward: 'Minato', boxes: 12 }), 'Minato x12');
    equal(
      heading({ id: 2, ward: 'Minato', boxes: 12, note: 'Back door' }),
      'Minato x12 (Back door)',
    );
    equal(heading({ id: 3, ward: 'Taito', boxes: 3, note: 'Ring twice' }), 'Taito x3 (Ring twice)');
    equal(heading({ id: 4, ward: 'Koto', boxes: 0 }), 'Koto x0');
  },
);
