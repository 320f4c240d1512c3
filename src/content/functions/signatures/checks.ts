import { check, equal, otherObject, sameType, typesOnly } from '../../checking';
import { dispatch, type Fee, staffing, type VanClass } from './solution';

check(
  {
    en: 'A `Fee` takes a number, gives a number and has a required `label`',
    ja: '`Fee` は数値を受け取って数値を返し、必須の `label` を持ちます',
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
  },
);

check({ en: '`staffing` keeps its calculation', ja: '`staffing` の計算は元のままです' }, () => {
  equal(staffing(10), 5000);
  equal(staffing(11), 10000);
  equal(staffing(25), 15000);
  equal(staffing(0), 0);
});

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
    en: '`dispatch` makes a new instance of the given class, for that ward',
    ja: '`dispatch` は、渡されたクラスと区から新しいインスタンスを作ります',
  },
  () => {
    class ChilledVan {
      constructor(public ward: string) {}
    }
    const van = dispatch(ChilledVan, 'Koto');
    equal(van.constructor.name, 'ChilledVan');
    equal(van.ward, 'Koto');
    equal(dispatch(ChilledVan, 'Minato').ward, 'Minato');
    otherObject(dispatch(ChilledVan, 'Koto'), van);
  },
);
