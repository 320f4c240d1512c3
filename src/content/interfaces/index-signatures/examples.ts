// @example stock
interface Stock {
  [dish: string]: number;
}

const stock: Stock = { soba: 12, salmon: 30 };
stock['chestnut rice'] = 8;
console.log(stock);

const eel = stock['eel'];
//    ^? const eel: number
console.log(eel - 1);
// @prints { soba: 12, salmon: 30, 'chestnut rice': 8 }
// @prints NaN

// @example unchecked noUncheckedIndexedAccess=true
interface Stock {
  [dish: string]: number;
}

const stock: Stock = { soba: 12 };
const eel = stock['eel'];

console.log((eel ?? 0) + 5);
console.log(eel + 5);
// @error 18048 12-15
// @en 'eel' is possibly 'undefined'.
// @ja 'eel' は 'undefined' の可能性があります。
// @prints 5
// @prints NaN

// @example named
interface Stock {
  [dish: string]: number;
  rice: number;
  countedOn: string;
// @error 2411 2-11
// @en Property 'countedOn' of type 'string' is not assignable to 'string' index type 'number'.
// @ja 型 'string' のプロパティ 'countedOn' は'string' インデックス型 'number' に割り当てることはできません。
}

interface Stocktake {
  counts: { [dish: string]: number };
  countedOn: string;
}

// @example key-kinds
interface Lockers {
  [locker: number]: string;
}

const lockers: Lockers = { 1: 'Soba' };
lockers[7] = 'Sushi';
console.log(Object.keys(lockers));
// @prints [ '1', '7' ]

// @example inherited
const stock: { [dish: string]: number } = {};
console.log(typeof stock['constructor']);

const safer = new Map([['soba', 12]]);
console.log(safer.get('constructor'));
// @prints function
// @prints undefined
