// @example fails
type Dish = { readonly name: string; readonly yen: number };
const bento: Dish = { name: 'Bento', yen: 980 };

const onSale = bento;
onSale.yen = 780;
// @error 2540 7-10
// @en Cannot assign to 'yen' because it is a read-only property.
// @ja 読み取り専用プロパティであるため、'yen' に代入することはできません。
console.log(bento.yen);
// @prints 780

// @example fixed
type Dish = { readonly name: string; readonly yen: number };
const bento: Dish = { name: 'Bento', yen: 980 };

const onSale = { ...bento, yen: 780 };
console.log(bento.yen, onSale.yen);
// @prints 980 780
