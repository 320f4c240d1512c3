import { check, equal, sameType } from '../../checking';
import { countDishes, quoter } from './solution';

check(
  { en: '`countDishes` counts at every depth', ja: '`countDishes` はどの深さの料理も数えます' },
  () => {
    sameType<ReturnType<typeof countDishes>, number>();
    const sweets = { dishes: ['Mochi', 'Tea'], courses: [] };
    const sides = { dishes: ['Pickles'], courses: [{ dishes: [], courses: [sweets] }] };
    const soup = { dishes: ['Miso soup'], courses: [] };
    equal(countDishes(sweets), 2);
    equal(countDishes({ dishes: ['Soba'], courses: [sides, soup] }), 5);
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
    const lunch = quoter([900, 100]);
    const tea = quoter([150]);
    equal([lunch(2), tea(2), lunch(5)], [2000, 300, 5000]);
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
