// @example fails
type Dish = { name: string; yen: number };

const bento: Dish = { name: 'Bento' };
// @error 2741 6-11
// @en Property 'yen' is missing in type '{ name: string; }' but required in type 'Dish'.
// @ja プロパティ 'yen' は型 '{ name: string; }' にありませんが、型 'Dish' では必須です。
// @related 1
// @en 'yen' is declared here.
// @ja 'yen' はここで宣言されています。
console.log(bento.yen * 2);
// @prints NaN

// @example fixed
type Dish = { name: string; yen: number };

const bento: Dish = { name: 'Bento', yen: 980 };
console.log(bento.yen * 2);
// @prints 1960
