import { check, equal, sameType, typesOnly } from '../../checking';
import { type DeepPartial, type Section, titlesOf } from './solution';

interface Settings {
  delivery: { fees: { chilled: { base: number; perKm: number }; free: boolean }; ward: string };
  shop: string;
}

check(
  { en: '`Section` is checked at every depth', ja: '`Section` はどの深さでもチェックされます' },
  () => {
    typesOnly(() => (section: Section) => {
      const title = section.sections?.[0].sections?.[0].sections?.[0].sections?.[0].title;
      sameType<typeof title, string | undefined>();
    });
  },
);

check(
  {
    en: '`titlesOf` lists every title in reading order',
    ja: '`titlesOf` はすべてのタイトルを目次の順で返します',
  },
  () => {
    const noodles = {
      title: 'Noodles',
      sections: [{ title: 'Soba', sections: [{ title: 'Cold' }] }],
    };
    equal(titlesOf({ title: 'Tea' }), ['Tea']);
    const menu = { title: 'Menu', sections: [noodles, { title: 'Rice', sections: [] }] };
    equal(titlesOf(menu), ['Menu', 'Noodles', 'Soba', 'Cold', 'Rice']);
  },
);

check(
  {
    en: '`DeepPartial` makes every level optional',
    ja: '`DeepPartial` はすべての階層を省略可能にします',
  },
  () => {
    typesOnly((): DeepPartial<Settings>[] => [
      {},
      { shop: 'Kata', delivery: {} },
      { delivery: { fees: { chilled: { perKm: 80 } } } },
    ]);
  },
);

check(
  {
    en: '`DeepPartial` still checks names and types',
    ja: '`DeepPartial` でも名前と型はチェックされます',
  },
  () => {
    typesOnly(() => {
      const update = (patch: DeepPartial<Settings>) => patch;
      // @ts-expect-error
      update({ delivery: { fees: { chilled: { perKm: 'eighty' } } } });
      // @ts-expect-error
      update({ delivery: { wrad: 'Kita' } });
    });
  },
);
