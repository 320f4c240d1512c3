import { check, equal, sameType } from '../../checking';
import { quote } from './solution';

check({ en: '`dish` is a string', ja: '`dish` は文字列です' }, () => {
  sameType<Parameters<typeof quote>[0], string>();
});

check({ en: '`guests` is a number', ja: '`guests` は数値です' }, () => {
  sameType<Parameters<typeof quote>[1], number>();
});

check(
  { en: '`delivered` is `true` or `false`', ja: '`delivered` は `true` か `false` です' },
  () => {
    sameType<Parameters<typeof quote>[2], boolean>();
  },
);

check(
  { en: '`quote` returns the same text as before', ja: '`quote` は元と同じ文字列を返します' },
  () => {
    equal(quote('Bento', 2, true), 'Bento: 2260 yen');
    equal(quote('Soba', 3, false), 'Soba: 2940 yen');
  },
);
