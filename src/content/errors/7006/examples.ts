// @example fails
function withFee(yen) {
// @error 7006 17-20
// @en Parameter 'yen' implicitly has an 'any' type.
// @ja パラメーター 'yen' の型は暗黙的に 'any' になります。
  return yen + 600;
}
console.log(withFee('980'));
// @prints 980600

// @example fixed
function withFee(yen: number) {
  return yen + 600;
}
console.log(withFee(980));
// @prints 1580
