import { check, equal, sameType, typesOnly } from '../../checking';
import { Tray, trayFor } from './solution';

check({ en: 'The members are 4, 10 and 20', ja: 'メンバーの値は 4、10、20 です' }, () => {
  equal([Tray.Small, Tray.Large, Tray.Party], [4, 10, 20]);
});

check(
  {
    en: 'The members are inlined, so `Tray` cannot be used as an object',
    ja: 'メンバーはインライン展開され、`Tray` はオブジェクトとして使えません',
  },
  () => {
    typesOnly(() => {
      // @ts-expect-error
      Object.keys(Tray);
    });
  },
);

check(
  {
    en: '`trayFor` picks the smallest tray that is enough',
    ja: '`trayFor` は全員に行き渡る最小の大皿を返します',
  },
  () => {
    equal(trayFor(0), Tray.Small);
    equal(trayFor(4), Tray.Small);
    equal(trayFor(5), Tray.Large);
    equal(trayFor(10), Tray.Large);
    equal(trayFor(11), Tray.Party);
    equal(trayFor(20), Tray.Party);
  },
);

check(
  {
    en: 'It returns `Tray | undefined`, with `undefined` above 20 guests',
    ja: '戻り値の型は `Tray | undefined` で、21 人以上なら `undefined` を返します',
  },
  () => {
    sameType<ReturnType<typeof trayFor>, Tray | undefined>();
    equal(trayFor(21), undefined);
    equal(trayFor(100), undefined);
  },
);
