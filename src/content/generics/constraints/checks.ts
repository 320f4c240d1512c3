import { check, equal, sameType, typesOnly } from '../../checking';
import { nearest } from './solution';

check({ en: "The result has the caller's type", ja: '戻り値は、渡した要素の型になります' }, () => {
  const ward = nearest([{ name: 'Minato', km: 3 }]);
  const depot = nearest([{ vans: 4, km: 9 }]);
  sameType<typeof ward, { name: string; km: number } | undefined>();
  sameType<typeof depot, { vans: number; km: number } | undefined>();
});

check(
  {
    en: 'It finds the smallest `km`, if there is one',
    ja: '`km` が最小の要素を返し、空なら `undefined` を返します',
  },
  () => {
    const wards = [
      { name: 'Nerima', km: 14 },
      { name: 'Minato', km: 3 },
      { name: 'Kita', km: 9 },
    ];
    equal(nearest([...wards]), { name: 'Minato', km: 3 });
    equal(nearest(wards.slice(2)), { name: 'Kita', km: 9 });
    equal(nearest(wards.slice(3)), undefined);
  },
);

check({ en: 'Elements need a numeric `km`', ja: '要素には数値の `km` が必要です' }, () => {
  typesOnly(() => {
    // @ts-expect-error
    nearest([{ name: 'Minato' }]);
    // @ts-expect-error
    nearest([{ km: 'three' }]);
  });
});
