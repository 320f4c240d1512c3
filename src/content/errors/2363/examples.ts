// @example fails
const guests = ['table 1', 'table 2'];
console.log(980 * guests);
// @error 2363 18-24
// @en The right-hand side of an arithmetic operation must be of type 'any', 'number', 'bigint' or an enum type.
// @ja 算術演算の右辺には、'any' 型、'number' 型、'bigint' 型、または列挙型を指定する必要があります。
// @prints NaN

// @example fixed
const guests = ['table 1', 'table 2'];
console.log(980 * guests.length);
// @prints 1960
