import { check, equal, sameType, typesOnly } from '../../checking';
import { whereEquals } from './solution';

const soba = { name: 'Soba', price: 900 };
const udon = { name: 'Udon', price: 900 };
const sushi = { name: 'Sushi', price: 1800 };
const menu = [soba, udon, sushi];

check({ en: 'It keeps the matching rows', ja: '一致する行だけを残します' }, () => {
  equal(whereEquals(menu, 'price', 900), [soba, udon]);
  equal(whereEquals(menu, 'name', 'Sushi'), [sushi]);
  equal(whereEquals(menu, 'name', 'Tea'), []);
});

check({ en: 'The rows keep their type', ja: '行の型が保たれます' }, () => {
  const dishes = whereEquals(menu, 'price', 900);
  const wards = whereEquals([{ km: 3 }], 'km', 3);
  sameType<typeof dishes, { name: string; price: number }[]>();
  sameType<typeof wards, { km: number }[]>();
});

check({ en: 'An unknown key is refused', ja: '存在しないキーはエラーになります' }, () => {
  typesOnly(() => {
    // @ts-expect-error
    whereEquals(menu, 'prise', 900);
  });
});

check({ en: 'The value must suit the key', ja: 'キーに合わない型の値はエラーになります' }, () => {
  typesOnly(() => {
    // @ts-expect-error
    whereEquals(menu, 'price', 'Soba');
    // @ts-expect-error
    whereEquals(menu, 'name', 900);
  });
});
