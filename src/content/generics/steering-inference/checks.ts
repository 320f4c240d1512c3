import { check, equal, sameObject, sameType, typesOnly } from '../../checking';
import { createPicker, defineSet } from './solution';

check(
  {
    en: '`defineSet` returns its argument, with its exact type',
    ja: '`defineSet` は、引数を正確な型のまま返します',
  },
  () => {
    const lunch = defineSet({ name: 'Lunch', dishes: ['Soba', 'Tea'], yen: 900 });
    sameType<
      typeof lunch,
      { readonly name: 'Lunch'; readonly dishes: readonly ['Soba', 'Tea']; readonly yen: 900 }
    >();
    const dinner = { name: 'Dinner', dishes: ['Eel'] };
    sameObject(defineSet(dinner), dinner);
  },
);

check({ en: 'A set needs a name and dishes', ja: 'セットには名前と料理が必要です' }, () => {
  typesOnly(() => {
    // @ts-expect-error
    defineSet({ name: 'Lunch' });
    // @ts-expect-error
    defineSet({ dishes: ['Soba'] });
    // @ts-expect-error
    defineSet({ name: 1, dishes: ['Soba'] });
    // @ts-expect-error
    defineSet({ name: 'Lunch', dishes: [980] });
  });
});

check(
  {
    en: '`get` has the union of the choices as its type',
    ja: '`get` の型は、選択肢のユニオン型です',
  },
  () => {
    const size = createPicker(['small', 'large'], 'small').get();
    sameType<typeof size, 'small' | 'large'>();
    const wards = ['Chuo', 'Koto'] as const;
    const ward = createPicker(wards, 'Koto').get();
    sameType<typeof ward, 'Chuo' | 'Koto'>();
  },
);

check(
  {
    en: 'The choices are strings, and other values are refused',
    ja: '選択肢は文字列で、それ以外の値はエラーになります',
  },
  () => {
    typesOnly(() => {
      // @ts-expect-error
      createPicker(['small', 'large'], 'lrage');
      // @ts-expect-error
      createPicker(['small', 'large'], 'small').set('lrage');
      // @ts-expect-error
      createPicker([1, 2], 1);
    });
  },
);

check({ en: 'The picker behaves as before', ja: '動作はこれまでどおりです' }, () => {
  const picker = createPicker(['small', 'large'], 'large');
  equal(picker.choices, ['small', 'large']);
  equal(picker.get(), 'large');
  picker.set('small');
  equal(picker.get(), 'small');
});
