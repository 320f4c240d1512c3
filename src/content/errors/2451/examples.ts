// @example fails
let total = 980;
// @error 2451 4-9
// @en Cannot redeclare block-scoped variable 'total'.
// @ja ブロック スコープの変数 'total' を再宣言することはできません。
let total = 980 + 600;
// @error 2451 4-9
// @en Cannot redeclare block-scoped variable 'total'.
// @ja ブロック スコープの変数 'total' を再宣言することはできません。
// @throws SyntaxError: Identifier 'total' has already been declared

// @example fixed
let total = 980;
total += 600;
console.log(total);
// @prints 1580
