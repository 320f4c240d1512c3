import { check, equal, sameType, typesOnly } from '../../checking';
import { type DeepPartial, type Section, titlesOf } from './solution';

interface Settings {
  shop: string;
  delivery: { ward: string; fees: { free: boolean; chilled: { base: number; perKm: number } } };
  pickup?: { counter: number; floor: number };
  van: { plate: string; seats: number } | null;
}

check(
  {
    en: 'A `Section` has a `title` and, optionally, more sections to any depth',
    ja: '`Section` は `title` と省略可能な `sections` を持ち、何段でも入れ子にできます',
  },
  () => {
    sameType<Section, { title: string; sections?: Section[] }>();
  },
);

check(
  {
    en: '`titlesOf` lists every title in reading order',
    ja: '`titlesOf` はすべてのタイトルを目次の順で返します',
  },
  () => {
    const soba = { title: 'Soba', sections: [{ title: 'Cold', sections: [{ title: 'Zaru' }] }] };
    const noodles = { title: 'Noodles', sections: [soba, { title: 'Udon' }] };
    const menu = { title: 'Menu', sections: [noodles, { title: 'Rice', sections: [] }] };
    equal(titlesOf(menu), ['Menu', 'Noodles', 'Soba', 'Cold', 'Zaru', 'Udon', 'Rice']);
    equal(titlesOf(soba), ['Soba', 'Cold', 'Zaru']);
    equal(titlesOf({ title: 'Tea' }), ['Tea']);
    equal(titlesOf({ title: 'Tea', sections: [{ title: '' }, { title: 'Tea' }] }), [
      'Tea',
      '',
      'Tea',
    ]);
  },
);

check(
  {
    en: '`DeepPartial` makes every level optional',
    ja: '`DeepPartial` はすべての階層を省略可能にします',
  },
  () => {
    typesOnly((update: (patch: DeepPartial<Settings>) => void) => {
      update({});
      update({ shop: 'Kata', delivery: {} });
      update({ delivery: { fees: { chilled: { perKm: 80 } } } });
    });
  },
);

check(
  {
    en: 'That includes an object that is optional or may be `null`',
    ja: '省略可能なオブジェクトや、`null` になりうるオブジェクトの中も同様です',
  },
  () => {
    typesOnly((update: (patch: DeepPartial<Settings>) => void) => {
      update({ pickup: { counter: 2 } });
      update({ van: { seats: 2 } });
      update({ van: null });
    });
  },
);

check(
  {
    en: '`DeepPartial` keeps the names and types',
    ja: '`DeepPartial` はプロパティの名前と型を保ちます',
  },
  () => {
    typesOnly((update: (patch: DeepPartial<Settings>) => void) => {
      // @ts-expect-error
      update({ delivery: { fees: { chilled: { perKm: 'eighty' } } } });
      // @ts-expect-error
      update({ delivery: { wrad: 'Kita' } });
      // @ts-expect-error
      update({ delivery: null });
    });
    sameType<DeepPartial<Settings>['shop'], string | undefined>();
  },
);
