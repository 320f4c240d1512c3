// @example fails
const total = 0;
for (const yen of [980, 1200]) {
  total += yen;
// @error 2588 2-7
// @en Cannot assign to 'total' because it is a constant.
// @ja 定数であるため、'total' に代入することはできません。
}
// @throws TypeError: Assignment to constant variable.

// @example fixed
let total = 0;
for (const yen of [980, 1200]) {
  total += yen;
}
console.log(total);
// @prints 2180
