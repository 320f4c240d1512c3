import { check, equal, sameType, throws } from '../../checking';
import { readDish, refuse } from './solution';

check(
  {
    en: '`refuse` does not return, and its type says so',
    ja: '`refuse` は呼び出し元へ戻らず、それが型にも表れています',
  },
  () => {
    sameType<ReturnType<typeof refuse>, never>();
    throws(() => refuse('Sold out'));
  },
);

check(
  {
    en: '`readDish` takes `unknown` and gives a `string`',
    ja: '`readDish` は `unknown` を受け取り、`string` を返します',
  },
  () => {
    sameType<Parameters<typeof readDish>[0], unknown>();
    sameType<ReturnType<typeof readDish>, string>();
  },
);

check({ en: 'A string is returned as it is', ja: '文字列はそのまま返します' }, () => {
  equal(readDish('Soba'), 'Soba');
  equal(readDish(' Tempura '), ' Tempura ');
  equal(readDish(''), '');
});

check({ en: 'Anything else throws', ja: 'それ以外の値では例外を投げます' }, () => {
  for (const value of [12, 0, true, false, null, undefined, ['Soba'], {}])
    throws(() => readDish(value));
});
