// @example fails
type Size = 'small' | 'medium' | 'large';

function price(size: Size): number {
// @error 2366 28-34
// @en Function lacks ending return statement and return type does not include 'undefined'.
// @ja 関数に終了の return ステートメントがないため、戻り値の型には 'undefined' が含まれません。
  switch (size) {
    case 'small':
      return 780;
    case 'medium':
      return 980;
  }
}
console.log(price('large'));
// @prints undefined

// @example fixed
type Size = 'small' | 'medium' | 'large';

function price(size: Size): number {
  switch (size) {
    case 'small':
      return 780;
    case 'medium':
      return 980;
    case 'large':
      return 1280;
  }
}
console.log(price('large'));
// @prints 1280
