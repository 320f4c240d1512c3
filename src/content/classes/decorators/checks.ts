import { check, equal, typesOnly } from '../../checking';
import { atLeast } from './solution';

check(
  {
    en: 'A small result is raised, and a large one is kept',
    ja: '最低料金に満たない結果だけを引き上げます',
  },
  () => {
    class Courier {
      @atLeast(500)
      fee(km: number): number {
        return km * 100;
      }
    }
    equal(
      [2, 5, 9].map((km) => new Courier().fee(km)),
      [500, 500, 900],
    );
  },
);

check(
  {
    en: 'The method gets its `this` and all its arguments',
    ja: '`this` とすべての引数がメソッドに渡ります',
  },
  () => {
    class Kitchen {
      constructor(readonly perHead: number) {}

      @atLeast(3000)
      quote(guests: number, extras: string[]): number {
        return this.perHead * guests + extras.length * 100;
      }
    }
    equal(new Kitchen(1200).quote(4, ['Tea', 'Soup']), 5000);
    equal(new Kitchen(800).quote(1, []), 3000);
  },
);

check(
  { en: 'A method that returns text is refused', ja: '文字列を返すメソッドには付けられません' },
  () => {
    typesOnly(() => {
      class Bill {
        // @ts-expect-error
        @atLeast(500)
        heading(): string {
          return 'Receipt';
        }
      }
      return Bill;
    });
  },
);
