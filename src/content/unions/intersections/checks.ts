import { check, equal, sameType } from '../../checking';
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

check({ en: '`chill` adds the temperature', ja: '`chill` は温度を加えて返します' }, () => {
  const sushi: ChilledDish = chill({ name: 'Sushi', serves: 6 }, 4);
  equal(sushi, { name: 'Sushi', serves: 6, celsius: 4 });
  equal(chill({ name: 'Salmon', rice: 'brown' }, 8), { name: 'Salmon', rice: 'brown', celsius: 8 });
});

check({ en: 'The original dish is unchanged', ja: '元の料理は変わりません' }, () => {
  const dish = { name: 'Sushi', serves: 6 };
  chill(dish, 4);
  equal(dish, { name: 'Sushi', serves: 6 });
});
