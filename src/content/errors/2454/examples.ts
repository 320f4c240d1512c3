// @example fails
function fee(km: number): number {
  let yen: number;
  if (km < 5) yen = 300;
  else if (km > 5) yen = 600;
  return yen;
// @error 2454 9-12
// @en Variable 'yen' is used before being assigned.
// @ja 変数 'yen' は割り当てられる前に使用されています。
}
console.log(fee(5));
// @prints undefined

// @example fixed
function fee(km: number): number {
  return km < 5 ? 300 : 600;
}
console.log(fee(5));
// @prints 600
