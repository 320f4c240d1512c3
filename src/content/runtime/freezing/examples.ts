// @example three-locks
function tamper(receipt: object) {
  return {
    add: Reflect.set(receipt, 'discount', 500),
    change: Reflect.set(receipt, 'yen', 0),
    remove: Reflect.deleteProperty(receipt, 'yen'),
  };
}

console.log(tamper(Object.preventExtensions({ yen: 980 })));
console.log(tamper(Object.seal({ yen: 980 })));
console.log(tamper(Object.freeze({ yen: 980 })));
// @prints { add: false, change: true, remove: true }
// @prints { add: false, change: true, remove: false }
// @prints { add: false, change: false, remove: false }

// @example shallow
const receipt = Object.freeze({ yen: 980, dishes: ['Soba'] });

receipt.dishes.push('Tempura');
console.log(receipt.dishes);

receipt.yen = 0;
// @error 2540 8-11
// @en Cannot assign to 'yen' because it is a read-only property.
// @ja 読み取り専用プロパティであるため、'yen' に代入することはできません。
// @prints [ 'Soba', 'Tempura' ]
// @throws TypeError: Cannot assign to read only property 'yen' of object '#<Object>'

// @example sealed
interface Receipt {
  readonly yen: number;
  note?: string;
}

const receipt = Object.seal<Receipt>({ yen: 980 });

const alias: { yen: number } = receipt;
alias.yen = 0;
console.log(receipt.yen);

receipt.note = 'Left at reception';
// @prints 0
// @throws TypeError: Cannot add property note, object is not extensible

// @example keys
const stored = { soba: 980, udon: 850, note: 'No leek' };
const prices: { soba: number; udon: number } = stored;

const keys = Object.keys(prices);
//    ^? const keys: string[]
const values = Object.values(prices);
//    ^? const values: number[]
console.log(keys, values);
// @prints [ 'soba', 'udon', 'note' ] [ 980, 850, 'No leek' ]
