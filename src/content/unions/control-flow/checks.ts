import { avoids, check, equal, sameType, unchanged } from '../../checking';
import { labels, lastNote, type Order, takeNote } from './solution';

check(
  {
    en: '`Order` and `clearNote` are unchanged, and there is no `!` assertion',
    ja: '`Order` と `clearNote` は元のままで、非 null アサーションはありません',
  },
  () => {
    unchanged('Order');
    unchanged('clearNote');
    avoids('!');
  },
);

check(
  {
    en: '`labels` adds the trimmed note, if there is one',
    ja: '`labels` は、メモがあれば空白を除いて付けます',
  },
  () => {
    equal(labels({ dishes: ['Soba', 'Udon'], note: ' cold ' }), ['Soba (cold)', 'Udon (cold)']);
    equal(labels({ dishes: ['Soba'], note: '' }), ['Soba ()']);
    equal(labels({ dishes: ['Soba'], note: null }), ['Soba']);
  },
);

check(
  {
    en: '`takeNote` returns the trimmed note and clears it',
    ja: '`takeNote` は、空白を除いたメモを返し、注文から消します',
  },
  () => {
    const order: Order = { dishes: ['Soba'], note: ' cold ' };
    equal(takeNote(order), 'cold');
    equal(order, { dishes: ['Soba'], note: null });
    equal(takeNote(order), 'No note');
    equal(takeNote({ dishes: [], note: '' }), '');
  },
);

check(
  {
    en: '`lastNote` returns `string | null`',
    ja: '`lastNote` の戻り値の型は `string | null` です',
  },
  () => {
    sameType<ReturnType<typeof lastNote>, string | null>();
  },
);

check(
  {
    en: '`lastNote` finds the last note, or `null`',
    ja: '`lastNote` は、最後のメモか `null` を返します',
  },
  () => {
    const hot = { dishes: ['Udon'], note: 'hot' };
    const plain = { dishes: ['Soba'], note: null };
    equal(lastNote([hot, { dishes: [], note: ' cold ' }, plain]), ' cold ');
    equal(lastNote([hot, { dishes: [], note: '' }]), '');
    equal(lastNote([plain]), null);
    equal(lastNote([]), null);
  },
);
