// @example fails
const wards = ['Minato', 'Taito'];
console.log(wards.[0]);
// @error 1003 18-19
// @en Identifier expected.
// @ja 識別子が必要です。
// @throws SyntaxError: Unexpected token '['

// @example fixed
const wards = ['Minato', 'Taito'];
console.log(wards[0]);
// @prints Minato
