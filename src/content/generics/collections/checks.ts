import { check, equal, sameType, typesOnly, uses } from '../../checking';
import { groupsOf, type Source } from './solution';

const orders = [
  { ward: 'Kita', yen: 900 },
  { ward: 'Ota', yen: 1800 },
  { ward: 'Kita', yen: 650 },
];

check(
  {
    en: '`Source<T>` is an interface that loads a `Promise<T[]>`',
    ja: '`Source<T>` はインターフェースで、`load` は `Promise<T[]>` を返します',
  },
  () => {
    uses('Source', 'interface');
    sameType<ReturnType<Source<string>['load']>, Promise<string[]>>();
    sameType<ReturnType<Source<{ yen: number }>['load']>, Promise<{ yen: number }[]>>();
  },
);

check(
  {
    en: 'The map has the types of the keys and the items',
    ja: '`Map` の型は、キーと要素の型から決まります',
  },
  () => {
    typesOnly((vans: Source<{ ward: string }>, names: Source<string>) => {
      const byWard = groupsOf(vans, (van) => van.ward);
      const byLength = groupsOf(names, (name) => name.length);
      sameType<typeof byWard, Promise<Map<string, { ward: string }[]>>>();
      sameType<typeof byLength, Promise<Map<number, string[]>>>();
    });
  },
);

check(
  {
    en: 'Every item is in its group, in order',
    ja: 'すべての要素を、順序を保ったままグループに分けます',
  },
  async () => {
    const groups = await groupsOf({ load: async () => [...orders] }, (order) => order.ward);
    equal(groups.size, 2);
    equal(groups.get('Kita'), [orders[0], orders[2]]);
    equal(groups.get('Ota'), [orders[1]]);
  },
);

check({ en: 'Equal items are all kept', ja: '同じ値の要素もすべて残します' }, async () => {
  const groups = await groupsOf({ load: async () => [4, 0, 7, 4] }, (guests) => guests % 2);
  equal(groups.get(0), [4, 0, 4]);
  equal(groups.get(1), [7]);
});

check({ en: 'A key can be of any type', ja: 'どんな型の値でもキーにできます' }, async () => {
  const keys = [{ van: 1 }, { van: 2 }, false, null, undefined];
  const groups = await groupsOf({ load: async () => [0, 1, 2, 3, 4] }, (index) => keys[index]);
  equal(
    keys.map((key) => groups.get(key)),
    [[0], [1], [2], [3], [4]],
  );
});

check({ en: 'No items make an empty map', ja: '要素がなければ空の `Map` になります' }, async () => {
  const source: Source<string> = { load: async () => [] };
  equal(await groupsOf(source, (name) => name.length), new Map());
});
