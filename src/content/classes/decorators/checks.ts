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
      fee(yen: number): number {
        return yen;
      }
    }
    equal(new Courier().fee(200), 500);
    equal(new Courier().fee(499), 500);
    equal(new Courier().fee(0), 500);
    equal(new Courier().fee(-900), 500);
    equal(new Courier().fee(500), 500);
    equal(new Courier().fee(501), 501);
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
  {
    en: 'The method runs once for each call',
    ja: '呼び出し 1 回につき、メソッドは 1 回だけ実行されます',
  },
  () => {
    class Meter {
      yen = 0;

      @atLeast(500)
      tick(): number {
        return (this.yen += 400);
      }
    }
    const meter = new Meter();
    equal(meter.tick(), 500);
    equal(meter.tick(), 800);
    equal(meter.tick(), 1200);
  },
);

check(
  {
    en: 'A method that does not return a number is refused',
    ja: '数値を返さないメソッドには付けられません',
  },
  () => {
    typesOnly(() => {
      class Bill {
        // @ts-expect-error
        @atLeast(500)
        heading(): string {
          return 'Receipt';
        }
      }
    });
    typesOnly(() => {
      class Bill {
        // @ts-expect-error
        @atLeast(500)
        tip(): number | undefined {
          return undefined;
        }
      }
    });
    typesOnly(() => {
      class Bill {
        // @ts-expect-error
        @atLeast(500)
        print(): void {}
      }
    });
  },
);
