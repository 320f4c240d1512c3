import { check, equal, sameType } from '../../checking';
import { COST, Platter } from './solution';

check(
  {
    en: '`COST` is a symbol, and `platter[COST]` a number',
    ja: '`COST` はシンボルで、`platter[COST]` は数値です',
  },
  () => {
    equal(typeof COST, 'symbol');
    sameType<Platter[typeof COST], number>();
    equal(new Platter(['Sushi'], 2400)[COST], 2400);
    equal(new Platter([], 300)[COST], 300);
  },
);

check({ en: 'The JSON holds only `dishes`', ja: 'JSON には `dishes` だけが含まれます' }, () => {
  equal(JSON.stringify(new Platter(['Sushi'], 2400)), '{"dishes":["Sushi"]}');
});

check(
  { en: 'Spreading gives the dishes, every time', ja: '何度展開しても、料理が順に得られます' },
  () => {
    const platter = new Platter(['Sushi', 'Karaage'], 2400);
    const dishes = [...platter];
    sameType<typeof dishes, string[]>();
    equal(dishes, ['Sushi', 'Karaage']);
    equal(
      { first: dishes, second: [...platter] },
      { first: ['Sushi', 'Karaage'], second: ['Sushi', 'Karaage'] },
    );
    equal([...new Platter(['Eel', 'Soba', 'Eel'], 900)], ['Eel', 'Soba', 'Eel']);
    equal([...new Platter([], 0)], []);
  },
);
