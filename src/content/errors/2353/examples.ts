// @example fails
type Delivery = { ward: string; chilled?: boolean };

const delivery: Delivery = { ward: 'Minato', cold: true };
// @error 2353 45-49
// @en Object literal may only specify known properties, and 'cold' does not exist in type 'Delivery'.
// @ja オブジェクト リテラルは既知のプロパティのみ指定できます。'cold' は型 'Delivery' に存在しません。
console.log(delivery.chilled);
// @prints undefined

// @example fixed
type Delivery = { ward: string; chilled?: boolean };

const delivery: Delivery = { ward: 'Minato', chilled: true };
console.log(delivery.chilled);
// @prints true
