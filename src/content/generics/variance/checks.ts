import { check, equal, sameType, typesOnly } from '../../checking';
import { type Inlet, moveAll, type Outlet, type Shelf, withTea } from './solution';

type Dish = { name: string };
type Sushi = { name: string; fish: string };

check(
  {
    en: 'An `Outlet` has just `take`, and an `Inlet` just `put`',
    ja: '`Outlet` は `take` だけを、`Inlet` は `put` だけを持ちます',
  },
  () => {
    sameType<Outlet<Dish>, { take: () => Dish | undefined }>();
    sameType<Inlet<Dish>, { put: (item: Dish) => void }>();
  },
);

check(
  {
    en: 'An inlet for sushi is refused as an inlet for dishes',
    ja: '寿司用の `Inlet` は、料理用としては使えません',
  },
  () => {
    typesOnly((forSushi: Inlet<Sushi>, forDishes: Inlet<Dish>) => {
      const wider: Inlet<Sushi> = forDishes;
      // @ts-expect-error
      const narrower: Inlet<Dish> = forSushi;
    });
  },
);

check(
  {
    en: '`moveAll` moves sushi to a shelf of dishes, but not the reverse',
    ja: '`moveAll` は寿司を料理の棚へ移せますが、逆はエラーになります',
  },
  () => {
    typesOnly((sushi: Shelf<Sushi>, dishes: Shelf<Dish>) => {
      moveAll(sushi, dishes);
      // @ts-expect-error
      moveAll(dishes, sushi);
    });
  },
);

check(
  {
    en: '`moveAll` moves everything from any outlet to any inlet',
    ja: '`moveAll` は、任意の `Outlet` から `Inlet` へすべてを移します',
  },
  () => {
    const waiting = [980, 0, 150];
    const moved: number[] = [];
    moveAll({ take: () => waiting.shift() }, { put: (yen: number) => void moved.push(yen) });
    equal(moved, [980, 0, 150]);
  },
);

check(
  {
    en: '`withTea` returns a new array and leaves its argument alone',
    ja: '`withTea` は新しい配列を返し、引数を変更しません',
  },
  () => {
    const tray: readonly Sushi[] = [{ name: 'Nigiri', fish: 'tuna' }];
    equal(withTea(tray), [{ name: 'Nigiri', fish: 'tuna' }, { name: 'Tea' }]);
    equal(tray, [{ name: 'Nigiri', fish: 'tuna' }]);
  },
);
