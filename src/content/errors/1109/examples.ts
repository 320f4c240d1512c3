// @example fails
const guests = 12;
const total = guests * ;
// @error 1109 23-24
// @en Expression expected.
// @ja 式が必要です。
// @throws SyntaxError: Unexpected token ';'

// @example fixed
const guests = 12;
const total = guests * 980;
console.log(total);
// @prints 11760
