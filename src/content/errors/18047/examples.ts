// @example fails
const match = 'Minato'.match(/\d{3}-\d{4}/);
console.log(match[0]);
// @error 18047 12-17
// @en 'match' is possibly 'null'.
// @ja 'match' は 'null' の可能性があります。
// @throws TypeError: Cannot read properties of null (reading '0')

// @example fixed
const match = 'Minato'.match(/\d{3}-\d{4}/);
console.log(match === null ? 'No postcode' : match[0]);
// @prints No postcode
