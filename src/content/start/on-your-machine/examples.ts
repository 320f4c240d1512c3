// @example order
function total(price: number, guests: number) {
  return price * guests;
}

console.log(total(980, 12));
// @prints 11760

// @example mistake
function total(price: number, guests: number) {
  return price * guests;
}

console.log(total(980, 'twelve'));
// @error 2345 23-31
// @en Argument of type 'string' is not assignable to parameter of type 'number'.
// @ja 型 'string' の引数を型 'number' のパラメーターに割り当てることはできません。
// @prints NaN

// @example stricter noUncheckedIndexedAccess=true
const wards = ['Minato', 'Taito'];

console.log((wards[0] ?? 'nowhere').toUpperCase());
console.log(wards[2].toUpperCase());
// @error 2532 12-20
// @en Object is possibly 'undefined'.
// @ja オブジェクトは 'undefined' である可能性があります。
// @prints MINATO
// @throws TypeError: Cannot read properties of undefined (reading 'toUpperCase')
