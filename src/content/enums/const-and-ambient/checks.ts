import { check, equal, sameType, unchanged } from '../../checking';
import { allTrays, Paper, paperFor, Tray, trayFor } from './solution';

check(
  {
    en: '`Paper` is an enum that exists at run time',
    ja: '`Paper` は実行時にも存在する列挙型です',
  },
  () => {
    equal({ ...Paper }, { 58: 'Narrow', 80: 'Wide', Narrow: 58, Wide: 80 });
  },
);

check({ en: '`paperFor` works, unchanged', ja: '`paperFor` はそのままで動きます' }, () => {
  unchanged('paperFor');
  equal(paperFor(true), 80);
  equal(paperFor(false), 58);
});

check(
  {
    en: '`Tray` is an enum that exists at run time, with `Party`',
    ja: '`Tray` は実行時にも存在する列挙型で、`Party` があります',
  },
  () => {
    equal({ ...Tray }, { 4: 'Small', 10: 'Large', 20: 'Party', Small: 4, Large: 10, Party: 20 });
  },
);

check(
  { en: '`allTrays` lists the values, smallest first', ja: '`allTrays` は値を小さい順に返します' },
  () => {
    sameType<ReturnType<typeof allTrays>, Tray[]>();
    equal(allTrays(), [4, 10, 20]);
  },
);

check(
  {
    en: '`trayFor` picks the smallest tray that is enough',
    ja: '`trayFor` は足りる中で最小の大皿を選びます',
  },
  () => {
    sameType<ReturnType<typeof trayFor>, Tray | undefined>();
    equal(trayFor(1), 4);
    equal(trayFor(4), 4);
    equal(trayFor(5), 10);
    equal(trayFor(10), 10);
    equal(trayFor(11), 20);
    equal(trayFor(20), 20);
    equal(trayFor(21), undefined);
  },
);
