// @example key
const packed = Symbol('packed');

const order = { id: 104, packed: 'in paper', [packed]: true };

const done = order[packed];
//    ^? const done: boolean
console.log(order.packed, done);
console.log(JSON.stringify(order));
// @prints in paper true
// @prints {"id":104,"packed":"in paper"}

// @example unique
const kitchen = Symbol('note');
//    ^? const kitchen: typeof kitchen
const driver = Symbol('note');

console.log(kitchen === driver);
// @error 2367 12-30
// @en This comparison appears to be unintentional because the types 'typeof kitchen' and 'typeof driver' have no overlap.
// @ja 'typeof kitchen' 型と 'typeof driver' 型が重複していないため、この比較は意図したとおりに表示されない可能性があります。

let either = kitchen;
//  ^? let either: symbol
// @prints false

// @example in-a-type
const CHECKED = Symbol('checked');

interface Box {
  dish: string;
  [CHECKED]?: boolean;
}

const box: Box = { dish: 'Soba' };
box[CHECKED] = 'yes';
// @error 2322 0-12
// @en Type '"yes"' is not assignable to type 'boolean | undefined'.
// @ja 型 '"yes"' を型 'boolean | undefined' に割り当てることはできません。

// @example iterator
class Route {
  #wards = ['Minato', 'Shibuya', 'Meguro'];

  *[Symbol.iterator]() {
    yield* this.#wards;
  }
}

const stops = [...new Route()];
//    ^? const stops: string[]
console.log(stops);
// @prints [ 'Minato', 'Shibuya', 'Meguro' ]

// @example to-primitive
const price = {
  [Symbol.toPrimitive](hint: string) {
    return hint === 'string' ? '¥980' : 980;
  },
};

console.log(`${price}`, Number(price) * 2);
console.log(price * 2);
// @error 2362 12-17
// @en The left-hand side of an arithmetic operation must be of type 'any', 'number', 'bigint' or an enum type.
// @ja 算術演算の左辺には、'any' 型、'number' 型、'bigint' 型、または列挙型を指定する必要があります。
// @prints ¥980 1960
// @prints 1960
