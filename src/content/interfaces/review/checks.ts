import { check, equal, sameType, typesOnly } from '../../checking';
import { type Batch, costBySupplier, gramsByShelf, type Ingredient, toPublic } from './solution';

type Shelf = 'dry' | 'fridge' | 'freezer';
interface Described {
  code: string;
  name: string;
  grams: number;
  costYen: number;
  shelf: Shelf;
  origin?: string;
}

check(
  {
    en: '`Ingredient` and `Batch` have the members described',
    ja: '`Ingredient` と `Batch` は、指定どおりのメンバーを持ちます',
  },
  () => {
    sameType<Ingredient, Described>();
    sameType<Batch, Described & { supplier: string }>();
  },
);

check(
  {
    en: '`grams` can be changed, and `code` cannot',
    ja: '`grams` は変更でき、`code` は変更できません',
  },
  () => {
    typesOnly((ingredient: Ingredient, batch: Batch) => {
      ingredient.grams = 0;
      batch.grams = 0;
      // @ts-expect-error
      ingredient.code = 'R-2';
      // @ts-expect-error
      batch.code = 'R-2';
    });
  },
);

check(
  {
    en: '`gramsByShelf` totals anything with a shelf and a weight',
    ja: '`gramsByShelf` は、棚と重さを持つものを何でも合計します',
  },
  () => {
    equal(
      gramsByShelf([
        { shelf: 'dry', grams: 500 },
        { shelf: 'freezer', grams: 80 },
        { shelf: 'dry', grams: 20 },
      ]),
      { dry: 520, fridge: 0, freezer: 80 },
    );
    equal(gramsByShelf([{ shelf: 'fridge', grams: 7 }]), { dry: 0, fridge: 7, freezer: 0 });
    equal(gramsByShelf([]), { dry: 0, fridge: 0, freezer: 0 });
  },
);

check(
  {
    en: '`gramsByShelf` knows just the three shelves',
    ja: '`gramsByShelf` が扱う棚は 3 つだけです',
  },
  () => {
    typesOnly((batches: Batch[]) => {
      const totals = gramsByShelf(batches);
      sameType<typeof totals.dry, number>();
      // @ts-expect-error
      totals.cellar;
      // @ts-expect-error
      gramsByShelf([{ shelf: 'cellar', grams: 1 }]);
      // @ts-expect-error
      gramsByShelf([{ shelf: 'dry' }]);
    });
  },
);

check(
  {
    en: '`costBySupplier` totals each supplier that appears',
    ja: '`costBySupplier` は、登場した仕入れ先ごとに合計します',
  },
  () => {
    const rice = { code: 'R-1', name: 'Rice', grams: 900, shelf: 'dry' } as const;
    equal(
      costBySupplier([
        { ...rice, supplier: 'North Farm', costYen: 400 },
        { ...rice, supplier: 'Bay Foods', costYen: 0 },
        { ...rice, supplier: 'North Farm', costYen: 250 },
      ]),
      { 'North Farm': 650, 'Bay Foods': 0 },
    );
    equal(costBySupplier([]), {});
  },
);

check(
  {
    en: 'Reading a supplier gives `number | undefined`',
    ja: '仕入れ先を読み出すと `number | undefined` になります',
  },
  () => {
    typesOnly((supplier: string) => {
      const cost = costBySupplier([])[supplier];
      sameType<typeof cost, number | undefined>();
    });
  },
);

check(
  {
    en: '`toPublic` gives the name, any origin, and nothing else',
    ja: '`toPublic` は、名前と、あれば産地だけを返します',
  },
  () => {
    const rice = { code: 'R-1', name: 'Rice', grams: 900, costYen: 400, shelf: 'dry' } as const;
    equal(toPublic(rice), { name: 'Rice' });
    equal(toPublic({ ...rice, origin: undefined }), { name: 'Rice' });
    equal(toPublic({ ...rice, origin: '' }), { name: 'Rice', origin: '' });
    const batch = { ...rice, origin: 'Niigata', supplier: 'North Farm' };
    equal(toPublic(batch), { name: 'Rice', origin: 'Niigata' });
  },
);

check(
  {
    en: 'The functions change nothing that they are given',
    ja: 'どの関数も、渡されたものを変更しません',
  },
  () => {
    const rice = {
      code: 'R-1',
      name: 'Rice',
      grams: 900,
      costYen: 400,
      shelf: 'dry',
      supplier: 'North Farm',
    } as const;
    const first = { ...rice };
    const batches = [first, { ...rice }];
    gramsByShelf(batches);
    costBySupplier(batches);
    toPublic(first);
    equal(batches, [rice, rice]);
  },
);
