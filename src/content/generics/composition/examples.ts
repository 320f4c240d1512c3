// @example chain
function chain<A, B, C>(first: (a: A) => B, second: (b: B) => C) {
  return (a: A): C => second(first(a));
}

const feeFor = (km: number) => 300 + km * 50;
const quote = chain(feeFor, (yen) => `¥${yen.toFixed(0)}`);
//    ^? const quote: (a: number) => string
console.log(quote(4));
// @prints ¥500

// @example mismatch
function chain<A, B, C>(first: (a: A) => B, second: (b: B) => C) {
  return (a: A): C => second(first(a));
}

const format = (yen: number) => `¥${yen}`;
const addTax = (yen: number) => yen * 1.08;
chain(format, addTax);
// @error 2345 6-12
// @en Argument of type '(yen: number) => string' is not assignable to parameter of type '(a: number) => number'.
// @en   Type 'string' is not assignable to type 'number'.
// @ja 型 '(yen: number) => string' の引数を型 '(a: number) => number' のパラメーターに割り当てることはできません。
// @ja   型 'string' を型 'number' に割り当てることはできません。

chain((km) => km * 50, format);
// @error 18046 14-16
// @en 'km' is of type 'unknown'.
// @ja 'km''は 'unknown' 型です。

// @example stays-generic
function chain<A, B, C>(first: (a: A) => B, second: (b: B) => C) {
  return (a: A): C => second(first(a));
}

const pair = <T>(item: T) => [item, item];
const box = <T>(contents: T) => ({ contents });

const twinPack = chain(pair, box);
//    ^? const twinPack: <T>(a: T) => { contents: T[]; }
const lunch = twinPack('Onigiri');
//    ^? const lunch: { contents: string[]; }
console.log(lunch);
// @prints { contents: [ 'Onigiri', 'Onigiri' ] }

// @example wrapper
function logged<Args extends unknown[], Result>(
  action: (...args: Args) => Result,
) {
  return (...args: Args): Result => {
    console.log('Called with', args);
    return action(...args);
  };
}

const feeFor = (km: number, chilled?: boolean) =>
  chilled ? km * 80 : km * 50;

const fee = logged(feeFor);
//    ^? const fee: (km: number, chilled?: boolean | undefined) => number
console.log(fee(4, true));
// @prints Called with [ 4, true ]
// @prints 320
