// @example fails
function withFee(yen: number | string) {
  return yen + 600;
// @error 2365 9-18
// @en Operator '+' cannot be applied to types 'string | number' and 'number'.
// @ja 演算子 '+' を型 'string | number' および 'number' に適用することはできません。
}
console.log(withFee('980'));
// @prints 980600

// @example fixed
function withFee(yen: number | string) {
  return Number(yen) + 600;
}
console.log(withFee('980'));
// @prints 1580
