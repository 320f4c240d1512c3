// @example union
function withTax(yen: number | number[]): number | number[] {
  const add = (net: number) => Math.floor((net * 108) / 100);
  return Array.isArray(yen) ? yen.map(add) : add(yen);
}

const price: number = withTax(1000);
// @error 2322 6-11
// @en Type 'number | number[]' is not assignable to type 'number'.
// @en   Type 'number[]' is not assignable to type 'number'.
// @ja 型 'number | number[]' を型 'number' に割り当てることはできません。
// @ja   型 'number[]' を型 'number' に割り当てることはできません。

// @example overloaded
function withTax(yen: number): number;
function withTax(yen: number[]): number[];
function withTax(yen: number | number[]): number | number[] {
  const add = (net: number) => Math.floor((net * 108) / 100);
  return Array.isArray(yen) ? yen.map(add) : add(yen);
}

const price = withTax(1000);
//    ^? const price: number
const prices = withTax([500, 2000]);
//    ^? const prices: number[]
console.log(price, prices);
// @prints 1080 [ 540, 2160 ]

// @example hidden
function deliverAt(time: string): string;
function deliverAt(hour: number, minute: number): string;
function deliverAt(first: string | number, minute?: number) {
  if (typeof first === 'string') return first;
  return `${first}:${String(minute).padStart(2, '0')}`;
}

console.log(deliverAt('noon'));
console.log(deliverAt(11, 30));
console.log(deliverAt(11));
// @error 2345 22-24
// @en Argument of type 'number' is not assignable to parameter of type 'string'.
// @ja 型 'number' の引数を型 'string' のパラメーターに割り当てることはできません。
// @related 3
// @en The call would have succeeded against this implementation, but implementation signatures of overloads are not externally visible.
// @ja 呼び出しはこの実装に対して成功した可能性がありますが、オーバーロードの実装シグネチャは外部からは参照できません。
// @prints noon
// @prints 11:30
// @prints 11:undefined

// @example unchecked
function withTax(yen: number): number;
function withTax(yen: number[]): number[];
function withTax(yen: number | number[]): number | number[] {
  const add = (net: number) => Math.floor((net * 108) / 100);
  return Array.isArray(yen) ? yen.map(add) : [add(yen)];
}

console.log(withTax(1000) + 300);
// @prints 1080300
