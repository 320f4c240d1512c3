// @example fails
const total = withTax(1000);
// @error 2448 14-21
// @en Block-scoped variable 'withTax' used before its declaration.
// @ja ブロック スコープの変数 'withTax' が、宣言の前に使用されています。
// @related 2
// @en 'withTax' is declared here.
// @ja 'withTax' はここで宣言されています。
// @error 2454 14-21
// @en Variable 'withTax' is used before being assigned.
// @ja 変数 'withTax' は割り当てられる前に使用されています。
const withTax = (yen: number) => yen * 1.08;
// @throws ReferenceError: Cannot access 'withTax' before initialization

// @example fixed
const withTax = (yen: number) => yen * 1.08;
const total = withTax(1000);
console.log(total);
// @prints 1080
