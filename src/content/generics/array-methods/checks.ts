import { avoids, check, equal, sameType, typesOnly, uses } from '../../checking';
import { boxesByWard, knownAllergens, payments } from './solution';

check(
  {
    en: '`knownAllergens` keeps the allergens, as an `Allergen[]`',
    ja: '`knownAllergens` はアレルゲンを残し、`Allergen[]` を返します',
  },
  () => {
    const found = knownAllergens(['wheat', 'rice', 'egg', 'eggplant', '', 'milk', 'wheat']);
    sameType<typeof found, ('egg' | 'milk' | 'wheat')[]>();
    equal(found, ['wheat', 'egg', 'milk', 'wheat']);
  },
);

check(
  {
    en: '`payments` keeps every payment, even 0, as a `number[]`',
    ja: '`payments` は 0 も含めた支払いを `number[]` で返します',
  },
  () => {
    const paid = payments([
      { ward: 'Chuo', boxes: 1, paidYen: 980 },
      { ward: 'Koto', boxes: 2 },
      { ward: 'Ota', boxes: 1, paidYen: 0 },
    ]);
    sameType<typeof paid, number[]>();
    equal(paid, [980, 0]);
  },
);

check(
  {
    en: '`boxesByWard` totals each ward with `reduce`',
    ja: '`boxesByWard` は `reduce` で区ごとに合計します',
  },
  () => {
    equal(
      boxesByWard([
        { ward: 'Chuo', boxes: 4 },
        { ward: 'Koto', boxes: 2 },
        { ward: 'Chuo', boxes: 3 },
      ]),
      { Chuo: 7, Koto: 2 },
    );
    equal(boxesByWard([]), {});
    uses('boxesByWard', 'reduce');
  },
);

check({ en: 'Read-only arrays are still accepted', ja: '読み取り専用の配列も受け取れます' }, () => {
  typesOnly((words: readonly string[], orders: readonly { ward: string; boxes: number }[]) => {
    knownAllergens(words);
    payments(orders);
    boxesByWard(orders);
  });
});

check({ en: 'There is no type assertion', ja: '型アサーションを使っていません' }, () => {
  avoids('as');
});
