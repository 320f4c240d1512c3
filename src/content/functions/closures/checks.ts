import { check, equal, sameType } from '../../checking';
import { countDishes, quoter } from './solution';

check(
  { en: '`countDishes` returns a `number`', ja: '`countDishes` は `number` を返します' },
  () => {
    sameType<ReturnType<typeof countDishes>, number>();
  },
);

check(
  { en: '`countDishes` counts at every depth', ja: '`countDishes` はどの深さの料理も数えます' },
  () => {
    equal(countDishes({ dishes: [], courses: [] }), 0);
    const sweets = { dishes: ['Mochi', 'Tea'], courses: [] };
    equal(countDishes(sweets), 2);
    const sides = { dishes: ['Pickles'], courses: [{ dishes: [], courses: [sweets] }] };
    const soup = { dishes: ['Miso soup'], courses: [] };
    equal(countDishes({ dishes: ['Soba'], courses: [sides, soup] }), 5);
    equal(countDishes(sides), 3);
  },
);

check(
  { en: '`quoter` accepts a read-only array', ja: '`quoter` には読み取り専用の配列も渡せます' },
  () => {
    const prices: readonly number[] = [900, 100];
    equal(quoter(prices)(3), 3000);
  },
);

check(
  {
    en: 'Each quote turns guests into its own total',
    ja: '見積もりごとに、人数から合計金額を求めます',
  },
  () => {
    sameType<ReturnType<typeof quoter>, (guests: number) => number>();
    equal(quoter([])(4), 0);
    const lunch = quoter([900, 100]);
    const tea = quoter([150]);
    equal(lunch(2), 2000);
    equal(tea(2), 300);
    equal(lunch(5), 5000);
    equal(lunch(0), 0);
  },
);

check(
  {
    en: 'Changing the array does not change a quote',
    ja: '配列を変更しても、見積もりは変わりません',
  },
  () => {
    const prices = [900, 100];
    const quote = quoter(prices);
    prices[0] = 2000;
    prices.push(500);
    equal(quote(10), 10000);
  },
);
