// @example fails
function fee(guests: number): number {
  return guests * 50;
  }
}
// @error 1128 0-1
// @en Declaration or statement expected.
// @ja 宣言またはステートメントが必要です。

// @example fixed
function fee(guests: number): number {
  return guests * 50;
}
console.log(fee(4));
// @prints 200
