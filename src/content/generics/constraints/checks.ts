import { check, equal, sameType, typesOnly } from '../../checking';
import { nearest } from './solution';

check(
  {
    en: "The result has the caller's type, or is `undefined`",
    ja: '戻り値の型は、渡した要素の型か `undefined` です',
  },
  () => {
    typesOnly((wards: { name: string; km: number }[], depots: { vans: number; km: number }[]) => {
      const ward = nearest(wards);
      const depot = nearest(depots);
      sameType<typeof ward, { name: string; km: number } | undefined>();
      sameType<typeof depot, { vans: number; km: number } | undefined>();
    });
  },
);

check(
  { en: 'It finds the place with the smallest `km`', ja: '`km` が最小の要素を返します' },
  () => {
    equal(
      nearest([
        { name: 'Nerima', km: 14 },
        { name: 'Minato', km: 3 },
        { name: 'Kita', km: 9 },
      ]),
      { name: 'Minato', km: 3 },
    );
    equal(nearest([{ km: 0 }, { km: 5 }]), { km: 0 });
    equal(nearest([{ km: 2.5 }, { km: 2.25 }]), { km: 2.25 });
    equal(nearest([{ km: 1200 }]), { km: 1200 });
  },
);

check({ en: 'An empty array gives `undefined`', ja: '空の配列では `undefined` を返します' }, () => {
  const places: { km: number }[] = [];
  equal(nearest(places), undefined);
});

check({ en: 'Elements need a numeric `km`', ja: '要素には数値の `km` が必要です' }, () => {
  typesOnly((unmeasured: { km?: number }[]) => {
    // @ts-expect-error
    nearest([{ name: 'Minato' }]);
    // @ts-expect-error
    nearest([{ km: 'three' }]);
    // @ts-expect-error
    nearest(unmeasured);
  });
});
