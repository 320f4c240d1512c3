import { check, equal, sameType, typesOnly } from '../../checking';
import { whereEquals } from './solution';

const menu = [
  { name: 'Soba', price: 900 },
  { name: 'Udon', price: 900 },
  { name: 'Water', price: 0 },
];

interface Van {
  size: 'small' | 'large';
  driver?: string;
}

check({ en: 'It keeps the matching rows', ja: '一致する行だけを残します' }, () => {
  equal(whereEquals(menu, 'price', 900), [menu[0], menu[1]]);
  equal(whereEquals(menu, 'price', 0), [menu[2]]);
  equal(whereEquals(menu, 'name', 'Tea'), []);
  const tables = [{ id: 7 }, { id: '7' }];
  equal(whereEquals(tables, 'id', 7), [{ id: 7 }]);
});

check(
  {
    en: 'Rows of any type are accepted, and keep their type',
    ja: 'どんな型の行も受け取り、その型を保ちます',
  },
  () => {
    typesOnly((vans: Van[]) => {
      const dishes = whereEquals(menu, 'price', 900);
      sameType<typeof dishes, { name: string; price: number }[]>();
      const idle = whereEquals(vans, 'driver', undefined);
      sameType<typeof idle, Van[]>();
    });
  },
);

check({ en: 'An unknown key is refused', ja: '存在しないキーはエラーになります' }, () => {
  typesOnly(() => {
    // @ts-expect-error
    whereEquals(menu, 'prise', 900);
  });
});

check(
  {
    en: 'A value that does not suit the key is refused',
    ja: 'キーに合わない型の値はエラーになります',
  },
  () => {
    typesOnly((vans: Van[]) => {
      // @ts-expect-error
      whereEquals(menu, 'price', 'Soba');
      // @ts-expect-error
      whereEquals(menu, 'name', 900);
      // @ts-expect-error
      whereEquals(menu, 'name', undefined);
      // @ts-expect-error
      whereEquals(vans, 'size', 'huge');
    });
  },
);
