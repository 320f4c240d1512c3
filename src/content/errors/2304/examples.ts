// @example fails
const guests = 12;
if (guests > 10) {
  const discount = 500;
}
console.log(discount);
// @error 2304 12-20
// @en Cannot find name 'discount'.
// @ja 名前 'discount' が見つかりません。
// @throws ReferenceError: discount is not defined

// @example fixed
const guests = 12;
const discount = guests > 10 ? 500 : 0;
console.log(discount);
// @prints 500
