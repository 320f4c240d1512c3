// @example fails
const till = {
  yen: 980,
  total(this: { yen: number }): number {
    return this.yen;
  },
};
const total = till.total;
console.log(total());
// @error 2684 12-19
// @en The 'this' context of type 'void' is not assignable to method's 'this' of type '{ yen: number; }'.
// @ja 型 'void' の 'this' コンテキストを型 '{ yen: number; }' のメソッドの 'this' に割り当てることはできません。
// @throws TypeError: Cannot read properties of undefined (reading 'yen')

// @example fixed
const till = {
  yen: 980,
  total(this: { yen: number }): number {
    return this.yen;
  },
};
const total = () => till.total();
console.log(total());
// @prints 980
