// @example fails
function receipt(dish: string, boxes: number): string {
  return `${dish.toUpperCase()} x ${boxes}`;
}
console.log(receipt(8, 'bento'));
// @error 2345 20-21
// @en Argument of type 'number' is not assignable to parameter of type 'string'.
// @ja 型 'number' の引数を型 'string' のパラメーターに割り当てることはできません。
// @throws TypeError: dish.toUpperCase is not a function

// @example fixed
function receipt(dish: string, boxes: number): string {
  return `${dish.toUpperCase()} x ${boxes}`;
}
console.log(receipt('bento', 8));
// @prints BENTO x 8
