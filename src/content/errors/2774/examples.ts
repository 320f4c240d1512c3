// @example fails
const isSoldOut = (): boolean => false;

if (isSoldOut) {
// @error 2774 4-13
// @en This condition will always return true since this function is always defined. Did you mean to call it instead?
// @ja この関数は常に定義されているため、この条件は常に true を返します。代わりにこれを呼び出すことを意図していましたか?
  console.log('Sold out');
}
// @prints Sold out

// @example fixed
const isSoldOut = (): boolean => false;

console.log(isSoldOut() ? 'Sold out' : 'In stock');
// @prints In stock
