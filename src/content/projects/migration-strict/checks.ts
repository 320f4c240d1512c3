import { avoids, check, equal, sameType, throws, typesOnly, uses } from '../../checking';
import { loadOrders } from './load.js';
import { feeFor } from './orders.js';
import { SALES } from './sales.js';
import { summarise } from './summary.js';
import config from './tsconfig.json';

const option = (name: string): unknown => Reflect.get(config.compilerOptions, name);

check(
  { en: 'No JavaScript is left or allowed', ja: 'JavaScript は残っておらず、許可もされていません' },
  () => {
    uses('sales.ts', 'export');
    equal(option('allowJs'), undefined);
    equal(option('checkJs'), undefined);
  },
);

check(
  {
    en: '`strict` and `noUncheckedIndexedAccess` are on',
    ja: '`strict` と `noUncheckedIndexedAccess` が有効です',
  },
  () => {
    typesOnly((wards: string[]) => {
      // @ts-expect-error
      const untyped = (value) => value;
      // @ts-expect-error
      wards[0].length;
      try {
        wards.pop();
      } catch (error) {
        // @ts-expect-error
        error.message;
      }
    });
  },
);

check({ en: 'There is no `!` or `as`', ja: '`!` と `as` を使っていません' }, () => {
  avoids('!');
  avoids('as');
});

check({ en: 'Every ward has a fee', ja: 'どの区にも配達料があります' }, () => {
  sameType<ReturnType<typeof feeFor>, number>();
  equal(feeFor('Nerima'), 1000);
  equal(feeFor('Minato'), 500);
  equal(feeFor('Chiyoda'), 0);
});

check(
  {
    en: 'A day with nothing to bill says `No orders`',
    ja: '請求する注文のない日は `No orders` になります',
  },
  () => {
    equal(summarise([]), 'No orders');
    equal(
      summarise([{ customer: 'Studio', ward: 'Minato', status: 'cancelled', lines: [] }]),
      'No orders',
    );
  },
);

check(
  {
    en: 'The day’s summary is right, and bad data is still refused',
    ja: '1 日の集計が正しく、不正なデータは引き続き拒否します',
  },
  () => {
    equal(
      summarise(loadOrders(SALES)),
      'Orders: 3\nBoxes: 27\nTakings: ¥32,647\nLargest: Law firm',
    );
    throws(() => loadOrders('[{}]'));
  },
);
