import { avoids, check, equal, sameType } from '../../checking';
import { savedGuests, savedWards } from './solution';

check(
  {
    en: 'Both have honest types, with no `any` or `as`',
    ja: 'どちらも `any` と `as` を使わず、正しい型を返します',
  },
  () => {
    sameType<ReturnType<typeof savedGuests>, number>();
    sameType<ReturnType<typeof savedWards>, string[]>();
    avoids('any');
    avoids('as');
  },
);

check(
  {
    en: '`savedGuests` returns an integer of 1 or more, or else 1',
    ja: '`savedGuests` は 1 以上の整数を返し、それ以外は 1 にします',
  },
  () => {
    equal(savedGuests('{ "guests": 12 }'), 12);
    equal(savedGuests('{ "guests": 2 }'), 2);
    for (const guests of [1, 0, -3, 2.5, '12', null])
      equal(savedGuests(JSON.stringify({ guests })), 1);
  },
);

check(
  {
    en: '`savedWards` keeps just the strings of an array',
    ja: '`savedWards` は配列の中の文字列だけを返します',
  },
  () => {
    equal(savedWards('{ "wards": ["Minato", 3, null, "", "Koto"] }'), ['Minato', '', 'Koto']);
    equal(savedWards('{ "wards": "Minato" }'), []);
  },
);

check(
  {
    en: 'Other text gives 1 and an empty array',
    ja: 'それ以外のテキストでは 1 と空の配列を返します',
  },
  () => {
    for (const text of ['{}', 'null', '7', '["Minato"]', '', '{ "guests":']) {
      equal(savedGuests(text), 1);
      equal(savedWards(text), []);
    }
  },
);
