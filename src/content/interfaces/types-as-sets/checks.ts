import { check, equal, typesOnly } from '../../checking';
import { countKeys, kindOf, show } from './solution';

check(
  {
    en: '`countKeys` takes objects, arrays and functions, but no primitive',
    ja: '`countKeys` はオブジェクト、配列、関数を受け取り、プリミティブは受け取りません',
  },
  () => {
    equal(countKeys({ name: 'Soba', yen: 780 }), 2);
    equal(countKeys(['Tea']), 1);
    equal(
      countKeys(() => 0),
      0,
    );
    typesOnly(() => {
      // @ts-expect-error
      countKeys('Soba');
      // @ts-expect-error
      countKeys(780);
      // @ts-expect-error
      countKeys(true);
      // @ts-expect-error
      countKeys(null);
      // @ts-expect-error
      countKeys(undefined);
    });
  },
);

check(
  {
    en: '`show` takes anything but `null` and `undefined`',
    ja: '`show` は `null` と `undefined` 以外を受け取ります',
  },
  () => {
    equal(show(0), '0');
    equal(show('Soba'), 'Soba');
    equal(show(false), 'false');
    equal(show([1, 2]), '1,2');
    typesOnly(() => {
      show({ yen: 780 });
      show({ valueOf: 780 });
      show(1n);
      show(Symbol());
      // @ts-expect-error
      show(null);
      // @ts-expect-error
      show(undefined);
    });
  },
);

check({ en: 'The result of `show` is a `string`', ja: '`show` の戻り値は `string` です' }, () => {
  const text: string = show(780);
  equal(text, '780');
});

check(
  {
    en: '`kindOf` takes any value and names its kind',
    ja: '`kindOf` はあらゆる値を受け取り、その種類を返します',
  },
  () => {
    typesOnly((value: unknown) => kindOf(value));
    for (const value of [null, undefined]) equal(kindOf(value), 'nothing');
    for (const value of [0, '', false, 'Soba', 1n, Symbol()]) equal(kindOf(value), 'primitive');
    equal(kindOf({}), 'object');
    equal(kindOf({ __proto__: null }), 'object');
    equal(kindOf([]), 'object');
    equal(
      kindOf(() => 0),
      'object',
    );
  },
);
