// @example fails
function total(yen: number, boxes: number): number {
  return yen * boxes;
}
console.log(total(980));
// @error 2554 12-17
// @en Expected 2 arguments, but got 1.
// @ja 2 個の引数が必要ですが、1 個指定されました。
// @related 1
// @en An argument for 'boxes' was not provided.
// @ja 'boxes' の引数が指定されていません。
// @prints NaN

// @example fixed
function total(yen: number, boxes = 1): number {
  return yen * boxes;
}
console.log(total(980));
// @prints 980
