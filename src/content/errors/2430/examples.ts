// @example fails
interface Dish {
  name: string;
  yen: number;
}
interface DishForm extends Dish {
// @error 2430 10-18
// @en Interface 'DishForm' incorrectly extends interface 'Dish'.
// @en   Types of property 'yen' are incompatible.
// @en     Type 'string' is not assignable to type 'number'.
// @ja インターフェイス 'DishForm' はインターフェイス 'Dish' を正しく拡張していません。
// @ja   プロパティ 'yen' の型に互換性がありません。
// @ja     型 'string' を型 'number' に割り当てることはできません。
  yen: string;
}

// @example fixed
interface Dish {
  name: string;
  yen: number;
}
interface DishForm extends Omit<Dish, 'yen'> {
  yen: string;
}
const form: DishForm = { name: 'Bento', yen: '980' };
console.log(form.yen);
// @prints 980
