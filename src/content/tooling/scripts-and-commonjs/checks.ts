import { avoids, check, equal, sameType, unchanged, uses } from '../../checking';
import { billFor, type Order } from './solution';

check({ en: 'The type `Order` is exported', ja: '型 `Order` がエクスポートされています' }, () => {
  sameType<Order, { boxes: number; discount: number }>();
});

check(
  {
    en: '`billFor` takes an `Order` and returns a number',
    ja: '`billFor` は `Order` を受け取って数値を返します',
  },
  () => {
    sameType<typeof billFor, (order: { boxes: number; discount: number }) => number>();
  },
);

check({ en: '`billFor` calculates as before', ja: '`billFor` の計算は元のままです' }, () => {
  equal(billFor({ boxes: 3, discount: 0 }), 2900);
  equal(billFor({ boxes: 10, discount: 550 }), 9200);
});

check(
  {
    en: 'The price and the rounding are imported, not copied',
    ja: '価格と端数処理は、コピーせずにインポートしています',
  },
  () => {
    uses('solution.ts', 'BOX_YEN');
    avoids('floor', 'solution.ts');
  },
);

check(
  { en: 'The other three files are unchanged', ja: 'ほかの 3 つのファイルは元のままです' },
  () => {
    unchanged('order.ts');
    unchanged('round.cjs');
    unchanged('tsconfig.json');
  },
);
