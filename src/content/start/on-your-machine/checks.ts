import { check, equal, sameType, typesOnly } from '../../checking';
import { initial, secondStop } from './solution';

check({ en: 'The stricter checks are still on', ja: '厳しい検査は有効なままです' }, () => {
  typesOnly((text: string) => {
    // @ts-expect-error
    text[0].toUpperCase();
  });
});

check({ en: 'Both functions return a `string`', ja: 'どちらの関数も `string` を返します' }, () => {
  sameType<ReturnType<typeof initial>, string>();
  sameType<ReturnType<typeof secondStop>, string>();
});

check(
  {
    en: "`initial` gives the first letter as a capital, or `''`",
    ja: "`initial` は、大文字にした最初の文字か `''` を返します",
  },
  () => {
    equal(initial('minato'), 'M');
    equal(initial('Taito'), 'T');
    equal(initial(''), '');
  },
);

check(
  {
    en: "`secondStop` gives the second stop, or `'Kitchen'`",
    ja: "`secondStop` は、2 番目の行き先か `'Kitchen'` を返します",
  },
  () => {
    equal(secondStop('Minato,Taito,Koto'), 'Taito');
    equal(secondStop('Chuo,Koto'), 'Koto');
    equal(secondStop('Minato'), 'Kitchen');
    equal(secondStop(''), 'Kitchen');
  },
);
