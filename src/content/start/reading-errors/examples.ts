// @example assignment
let guests: number = 12;

guests = 'fifteen';
// @error 2322 0-6
// @en Type 'string' is not assignable to type 'number'.
// @ja 型 'string' を型 'number' に割り当てることはできません。

// @example argument
function cost(price: number, guests: number) {
  return price * guests;
}

console.log(cost(980, 'twelve'));
// @error 2345 22-30
// @en Argument of type 'string' is not assignable to parameter of type 'number'.
// @ja 型 'string' の引数を型 'number' のパラメーターに割り当てることはできません。
// @prints NaN

// @example chain
let booking = { dish: 'Soba', venue: { floor: 12 } };
const fromForm = { dish: 'Udon', venue: { floor: '3' } };

booking = fromForm;
// @error 2322 0-7
// @en Type '{ dish: string; venue: { floor: string; }; }' is not assignable to type '{ dish: string; venue: { floor: number; }; }'.
// @en   The types of 'venue.floor' are incompatible between these types.
// @en     Type 'string' is not assignable to type 'number'.
// @ja 型 '{ dish: string; venue: { floor: string; }; }' を型 '{ dish: string; venue: { floor: number; }; }' に割り当てることはできません。
// @ja   'venue.floor' の型は、これらの型同士で互換性がありません。
// @ja     型 'string' を型 'number' に割り当てることはできません。

// @example converted
function cost(price: number, guests: number) {
  return price * guests;
}

const input = '12';
console.log(cost(980, Number(input)));
// @prints 11760
