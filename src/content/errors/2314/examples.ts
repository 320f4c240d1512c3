// @example fails
const stock: Map = new Map([['bento', 12]]);
// @error 2314 13-16
// @en Generic type 'Map<K, V>' requires 2 type argument(s).
// @ja ジェネリック型 'Map<K, V>' には 2 個の型引数が必要です。

// @example fixed
const stock: Map<string, number> = new Map([['bento', 12]]);
console.log(stock.get('bento'));
// @prints 12
