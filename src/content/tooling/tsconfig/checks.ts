import { check, equal, sameType, typesOnly } from '../../checking';
import { attempt, firstWard, type Stop, stopIn } from './solution';

check({ en: 'All of `strict` is on', ja: '`strict` のフラグがすべて有効です' }, () => {
  typesOnly((parse: (text: string) => number) => {
    // @ts-expect-error
    const untyped = (value) => value;
    // @ts-expect-error
    const ward: string = null;
    // @ts-expect-error
    const wider: (value: string | number) => number = parse;
    // @ts-expect-error
    parse.call(undefined, 980);
    // @ts-expect-error
    const next: string = ['Minato'].values().next().value;
    class Van {
      // @ts-expect-error
      driver: string;
    }
    function loose() {
      // @ts-expect-error
      return this;
    }
    try {
      parse('980');
    } catch (error) {
      // @ts-expect-error
      error.message;
    }
  });
});

check(
  {
    en: 'Reading by index may give `undefined`',
    ja: '添字で読んだ結果の型に `undefined` が含まれます',
  },
  () => {
    typesOnly((wards: string[]) => {
      // @ts-expect-error
      wards[0].length;
    });
  },
);

check(
  {
    en: '`stopIn` takes a string, and returns the address or `No stop`',
    ja: '`stopIn` は文字列を受け取り、住所か `No stop` を返します',
  },
  () => {
    sameType<Stop, { ward: string; address: string }>();
    sameType<Parameters<typeof stopIn>[1], string>();
    const stops = [
      { ward: 'Minato', address: '1-2 Shiba' },
      { ward: 'Koto', address: '' },
    ];
    equal(stopIn(stops, 'Minato'), '1-2 Shiba');
    equal(stopIn(stops, 'Koto'), '');
    equal(stopIn(stops, 'Nerima'), 'No stop');
  },
);

check(
  {
    en: '`firstWard` returns the first ward, or `Depot`',
    ja: '`firstWard` は最初の区か `Depot` を返します',
  },
  () => {
    equal(firstWard([{ ward: 'Minato', address: '1-2 Shiba' }]), 'Minato');
    equal(firstWard([{ ward: '', address: '1-2 Shiba' }]), '');
    equal(firstWard([]), 'Depot');
  },
);

check(
  { en: '`attempt` copes with whatever is thrown', ja: '`attempt` は何が投げられても対処します' },
  () => {
    const throwing = (value: unknown) => () => {
      throw value;
    };
    equal(
      attempt(() => 'Loaded'),
      'Loaded',
    );
    equal(attempt(throwing(new RangeError('Van is full'))), 'Van is full');
    equal(attempt(throwing(null)), 'Unknown problem');
    equal(attempt(throwing({ message: 'Not an Error' })), 'Unknown problem');
  },
);
