// @example fails
const withTax = (yen: number): number => {
// @error 2355 31-37
// @en A function whose declared type is neither 'undefined', 'void', nor 'any' must return a value.
// @ja 宣言された型が 'undefined'、'void'、または 'any' でない関数は、値を返す必要があります。
  Math.floor(yen * 1.08);
};
console.log(withTax(1000));
// @prints undefined

// @example fixed
const withTax = (yen: number): number => {
  return Math.floor(yen * 1.08);
};
console.log(withTax(1000));
// @prints 1080
