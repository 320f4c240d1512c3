import { check, equal, sameType, typesOnly } from '../../checking';
import { groupsOf, type Source } from './solution';

const orders = [
  { ward: 'Kita', yen: 900 },
  { ward: 'Ota', yen: 1800 },
  { ward: 'Kita', yen: 650 },
];

check(
  {
    en: '`Source<T>` loads a `Promise<T[]>`',
    ja: '`Source<T>` の `load` は `Promise<T[]>` を返します',
  },
  () => {
    sameType<ReturnType<Source<string>['load']>, Promise<string[]>>();
    sameType<ReturnType<Source<number>['load']>, Promise<number[]>>();
  },
);

check(
  {
    en: 'The map has the types of the keys and the items',
    ja: '`Map` の型は、キーと要素の型から決まります',
  },
  () => {
    typesOnly(() => {
      const byWard = groupsOf({ load: async () => orders }, (order) => order.ward);
      const byLength = groupsOf({ load: async () => ['Soba'] }, (name) => name.length);
      sameType<typeof byWard, Promise<Map<string, { ward: string; yen: number }[]>>>();
      sameType<typeof byLength, Promise<Map<number, string[]>>>();
    });
  },
);

check({ en: 'Items are grouped in order', ja: '順序を保ったままグループに分けます' }, async () => {
  const groups = await groupsOf({ load: async () => orders }, (order) => order.ward);
  equal(groups.size, 2);
  equal(groups.get('Kita'), [orders[0], orders[2]]);
  equal(groups.get('Ota'), [orders[1]]);
});

check({ en: 'No items make an empty map', ja: '要素がなければ空の `Map` になります' }, async () => {
  const groups = await groupsOf({ load: async () => [] }, () => 'Kita');
  equal(groups.size, 0);
});
