import { check, equal, otherObject, sameType } from '../../checking';
import { chill, type ChilledDish, type ChilledWard } from './solution';

check(
  {
    en: '`ChilledDish` is either dish with a temperature',
    ja: '`ChilledDish` は、温度を持つ弁当か大皿です',
  },
  () => {
    sameType<
      ChilledDish,
      | { name: string; rice: string; celsius: number }
      | { name: string; serves: number; celsius: number }
    >();
  },
);

check(
  {
    en: '`ChilledWard` has the wards on both lists',
    ja: '`ChilledWard` は両方に含まれる区だけです',
  },
  () => {
    sameType<ChilledWard, 'Chuo' | 'Minato'>();
  },
);

check(
  {
    en: '`chill` returns a `ChilledDish` with the given temperature',
    ja: '`chill` は指定の温度を持つ `ChilledDish` を返します',
  },
  () => {
    for (const celsius of [4, 0, -18]) {
      const sushi: ChilledDish = chill({ name: 'Sushi', serves: 6 }, celsius);
      equal(sushi, { name: 'Sushi', serves: 6, celsius });
    }
    const salmon: ChilledDish = chill({ name: 'Salmon', rice: 'brown' }, 8);
    equal(salmon, { name: 'Salmon', rice: 'brown', celsius: 8 });
  },
);

check(
  {
    en: 'A dish that is already chilled gets the given temperature too',
    ja: 'すでに温度を持つ料理も、指定の温度になります',
  },
  () => {
    const sushi = { name: 'Sushi', serves: 6, celsius: 8 };
    equal(chill(sushi, 4), { name: 'Sushi', serves: 6, celsius: 4 });
  },
);

check(
  {
    en: 'The result is a new dish, and the original is unchanged',
    ja: '新しい料理を返し、元の料理は変えません',
  },
  () => {
    const dish = { name: 'Sushi', serves: 6 };
    otherObject(chill(dish, 4), dish);
    equal(dish, { name: 'Sushi', serves: 6 });
  },
);
