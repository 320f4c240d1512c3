import { check, equal, sameObject, sameType, throws, typesOnly } from '../../checking';
import { Fridge, LoggedFridge } from './solution';

type Tub = { name: string; grams: number; shelf: number };

check(
  { en: 'A new fridge is empty and knows its limit', ja: '新しい冷蔵庫は空で、上限を持っています' },
  () => {
    new Fridge<Tub>(500).put({ name: 'Tofu', grams: 300, shelf: 1 });
    const fridge = new Fridge<Tub>(1000);
    equal(fridge.limit, 1000);
    equal(fridge.grams, 0);
  },
);

check(
  {
    en: 'A fridge keeps to one kind of item, with a name and a weight',
    ja: '名前と重さのある、1 種類の品物だけを扱います',
  },
  () => {
    typesOnly((fridge: Fridge<Tub>, logged: LoggedFridge<Tub>) => {
      const taken = fridge.take('Tofu');
      sameType<typeof taken, Tub | undefined>();
      const recorded = logged.take('Tofu');
      sameType<typeof recorded, Tub | undefined>();
      new Fridge<{ name: string; grams: number }>(1000);
      // @ts-expect-error
      fridge.put({ name: 'Tofu', grams: 300 });
      // @ts-expect-error
      logged.put({ name: 'Tofu', grams: 300 });
      // @ts-expect-error
      new Fridge<{ name: string }>(1000);
      // @ts-expect-error
      new Fridge<{ grams: number }>(1000);
    });
  },
);

check(
  { en: '`limit` and `grams` cannot be assigned', ja: '`limit` と `grams` には代入できません' },
  () => {
    typesOnly((fridge: Fridge<Tub>) => {
      // @ts-expect-error
      fridge.limit = 2000;
      // @ts-expect-error
      fridge.grams = 0;
    });
  },
);

check(
  {
    en: '`put` fills the same fridge up to its limit, and no further',
    ja: '`put` は同じ冷蔵庫を返し、上限までしか入れません',
  },
  () => {
    const fridge = new Fridge<Tub>(1000);
    sameObject(fridge.put({ name: 'Tofu', grams: 300, shelf: 1 }), fridge);
    throws(() => fridge.put({ name: 'Rice', grams: 701, shelf: 1 }), RangeError);
    equal(fridge.grams, 300);
    equal(fridge.take('Rice'), undefined);
    fridge.put({ name: 'Miso', grams: 700, shelf: 1 });
    equal(fridge.grams, 1000);
  },
);

check(
  {
    en: '`take` removes the earliest item with that name',
    ja: '`take` は、その名前で最初に入れた品物を取り出します',
  },
  () => {
    const fridge = new Fridge<Tub>(1000);
    fridge.put({ name: 'Miso', grams: 100, shelf: 1 });
    fridge.put({ name: 'Tofu', grams: 300, shelf: 2 });
    fridge.put({ name: 'Tofu', grams: 200, shelf: 3 });
    equal(fridge.take('Tofu'), { name: 'Tofu', grams: 300, shelf: 2 });
    equal(fridge.grams, 300);
    equal(fridge.take('Rice'), undefined);
    equal(fridge.take('Miso'), { name: 'Miso', grams: 100, shelf: 1 });
    equal(fridge.grams, 200);
  },
);

check({ en: 'The items stay out of the JSON', ja: '品物は JSON に現れません' }, () => {
  const fridge = new Fridge<Tub>(1000);
  fridge.put({ name: 'Tofu', grams: 300, shelf: 1 });
  equal(JSON.stringify(fridge).match(/Tofu/g), null);
});

check(
  { en: 'A `LoggedFridge` works as a `Fridge`', ja: '`LoggedFridge` は `Fridge` として使えます' },
  () => {
    const fridge: Fridge<Tub> = new LoggedFridge<Tub>(500);
    sameObject(fridge.put({ name: 'Tofu', grams: 300, shelf: 1 }), fridge);
    equal(fridge.limit, 500);
    equal(fridge.grams, 300);
    equal(fridge.take('Tofu'), { name: 'Tofu', grams: 300, shelf: 1 });
  },
);

check(
  { en: '`history` lists the successful moves', ja: '`history` は成功した出し入れを返します' },
  () => {
    const logged = new LoggedFridge<Tub>(500);
    equal(logged.put({ name: 'Tofu', grams: 300, shelf: 1 }).history(), 'in Tofu');
    throws(() => logged.put({ name: 'Rice', grams: 900, shelf: 1 }), RangeError);
    logged.put({ name: 'Miso', grams: 100, shelf: 1 });
    logged.take('Rice');
    logged.take('Tofu');
    equal(logged.history(), 'in Tofu, in Miso, out Tofu');
    equal(new LoggedFridge<Tub>(500).history(), '');
  },
);
