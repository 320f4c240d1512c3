import { check, equal, sameType, typesOnly } from '../../checking';
import { createTill, type Item } from './solution';

check(
  {
    en: '`ring` adds 8% unless told otherwise, and rounds down',
    ja: '`ring` は、指定がなければ 8% の税を足して切り捨てます',
  },
  () => {
    equal(createTill().ring({ yen: 1010 }), 1090);
    equal(createTill({}).ring({ yen: 1010 }), 1090);
    equal(createTill({ taxPercent: 10 }).ring({ yen: 1019 }), 1120);
    equal(createTill({ taxPercent: 0 }).ring({ yen: 980 }), 980);
  },
);

check(
  {
    en: 'A set is one sale, priced as the sum of its parts',
    ja: 'セットは 1 件の販売で、価格は中身の合計です',
  },
  () => {
    const set: Item = {
      parts: [{ yen: 310 }, { parts: [{ yen: 110 }, { parts: [{ yen: 10 }] }] }],
    };
    equal(createTill().ring(set), 464);
    equal(createTill().ring({ parts: [] }), 0);
    equal(createTill().ring({ yen: 0 }), 0);
  },
);

check(
  {
    en: 'An item gives a `number`, and an array gives a `number[]`',
    ja: '品物なら `number`、配列なら `number[]` が返ります',
  },
  () => {
    const till = createTill();
    const one = till.ring({ yen: 110 });
    const many = till.ring([{ yen: 110 }, { yen: 210 }]);
    sameType<typeof one, number>();
    sameType<typeof many, number[]>();
    equal(many, [118, 226]);
    equal(till.ring([]), []);
  },
);

check(
  { en: 'Wrong items and settings are refused', ja: '誤った品物や設定はエラーになります' },
  () => {
    typesOnly(() => {
      const till = createTill();
      // @ts-expect-error
      till.ring(980);
      // @ts-expect-error
      till.ring({});
      // @ts-expect-error
      till.ring({ parts: [{ yen: '980' }] });
      // @ts-expect-error
      createTill({ taxPercent: '8' });
      // @ts-expect-error
      createTill({ onSale: (amount: string) => {} });
    });
  },
);

check(
  {
    en: '`onSale` hears the amount and number of each sale, once it is made',
    ja: '販売が済むたびに、`onSale` へ請求額と何件目かが渡されます',
  },
  () => {
    const heard: number[][] = [];
    const till = createTill({
      onSale: (amount, sale) => {
        heard.push([amount, sale]);
      },
    });
    till.ring({ parts: [{ yen: 100 }, { yen: 10 }] });
    till.ring([{ yen: 210 }, { yen: 310 }]);
    equal(heard, [
      [118, 1],
      [226, 2],
      [334, 3],
    ]);
    const totals: number[] = [];
    const stall = createTill({
      onSale: (): void => {
        totals.push(stall.takings());
      },
    });
    stall.ring([{ yen: 110 }, { yen: 210 }]);
    equal(totals, [118, 344]);
  },
);

check(
  {
    en: '`takings` keeps the total, even with the functions taken off the till',
    ja: '関数をレジから取り出しても、`takings` は合計を返します',
  },
  () => {
    const { ring, takings } = createTill();
    equal(takings(), 0);
    ring({ yen: 110 });
    ring([{ yen: 210 }, { yen: 310 }]);
    equal(takings(), 678);
  },
);

check(
  {
    en: 'A till is unaffected by other tills and by later changes to its settings',
    ja: 'レジは、ほかのレジや後からの設定変更に影響されません',
  },
  () => {
    const heard: number[] = [];
    const settings = {
      taxPercent: 0,
      onSale: (amount: number, sale: number) => {
        heard.push(sale);
      },
    };
    const till = createTill(settings);
    settings.taxPercent = 50;
    settings.onSale = () => {};
    createTill().ring({ yen: 500 });
    till.ring({ yen: 100 });
    equal(till.takings(), 100);
    equal(heard, [1]);
  },
);
