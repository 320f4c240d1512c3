// @example fails
const price = '1,200';
console.log(price * 3);
// @error 2362 12-17
// @en The left-hand side of an arithmetic operation must be of type 'any', 'number', 'bigint' or an enum type.
// @ja 算術演算の左辺には、'any' 型、'number' 型、'bigint' 型、または列挙型を指定する必要があります。
// @prints NaN

// @example fixed
const price = 1200;
console.log((price * 3).toLocaleString('en'));
// @prints 3,600
