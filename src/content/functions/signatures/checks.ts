import { check, equal, sameType, typesOnly } from '../../checking';
import { dispatch, type Fee, staffing, type VanClass } from './solution';

check(
  {
    en: 'A `Fee` can be called, and has a label',
    ja: '`Fee` は呼び出すことができ、ラベルも持ちます',
  },
  () => {
    sameType<Parameters<Fee>, [guests: number]>();
    sameType<ReturnType<Fee>, number>();
    sameType<Fee['label'], string>();
  },
);

check(
  {
    en: "`staffing` is a `Fee` labelled `'Staff'`",
    ja: "`staffing` はラベルが `'Staff'` の `Fee` です",
  },
  () => {
    const fee: Fee = staffing;
    equal(fee.label, 'Staff');
    equal([staffing(10), staffing(25)], [5000, 15000]);
  },
);

check(
  {
    en: '`VanClass` constructs a `Van` from a string',
    ja: '`VanClass` は文字列から `Van` を作るクラスの型です',
  },
  () => {
    sameType<ConstructorParameters<VanClass>, [ward: string]>();
    sameType<InstanceType<VanClass>, { ward: string }>();
    typesOnly(() => {
      // @ts-expect-error
      dispatch((ward: string) => ({ ward }), 'Koto');
    });
  },
);

check(
  {
    en: '`dispatch` makes an instance of the given class',
    ja: '`dispatch` は渡されたクラスのインスタンスを作ります',
  },
  () => {
    class ChilledVan {
      constructor(public ward: string) {}
    }
    const van = dispatch(ChilledVan, 'Koto');
    equal(van instanceof ChilledVan, true);
    equal(van.ward, 'Koto');
  },
);
