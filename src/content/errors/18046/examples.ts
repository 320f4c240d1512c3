// @example fails
try {
  throw new Error('Sold out');
} catch (error) {
  console.log(error.message);
// @error 18046 14-19
// @en 'error' is of type 'unknown'.
// @ja 'error''は 'unknown' 型です。
}
// @prints Sold out

// @example fixed
try {
  throw new Error('Sold out');
} catch (error) {
  console.log(error instanceof Error ? error.message : error);
}
// @prints Sold out
