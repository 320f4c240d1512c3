// @example enum
enum Rice {
  White = 'white',
  Brown = 'brown',
}

const fromPartner = { rice: 'brown' } as const;
const rice: Rice = fromPartner.rice;
// @error 2322 6-10
// @en Type '"brown"' is not assignable to type 'Rice'.
// @ja 型 '"brown"' を型 'Rice' に割り当てることはできません。

// @example union
type Rice = 'white' | 'brown';

const fromPartner = { rice: 'brown' } as const;
const rice: Rice = fromPartner.rice;
console.log(rice);
// @prints brown
// @emits const fromPartner = { rice: 'brown' };
// @emits const rice = fromPartner.rice;
// @emits console.log(rice);
// @emits export {};

// @example array
const RICES = ['white', 'brown'] as const;
type Rice = (typeof RICES)[number];
//   ^? type Rice = "white" | "brown"

console.log(RICES.join(' or '));
const rice: Rice = 'fried';
// @error 2322 6-10
// @en Type '"fried"' is not assignable to type '"white" | "brown"'.
// @ja 型 '"fried"' を型 '"white" | "brown"' に割り当てることはできません。
// @prints white or brown

// @example object
const Rice = {
  White: 'white',
  Brown: 'brown',
} as const;
type Rice = (typeof Rice)[keyof typeof Rice];
//   ^? type Rice = "white" | "brown"

const order: Rice[] = [Rice.White, 'brown'];
console.log(order, Object.keys(Rice));

type Wholegrain = typeof Rice.Brown;
//   ^? type Wholegrain = "brown"
// @prints [ 'white', 'brown' ] [ 'White', 'Brown' ]

// @example numbers
const Size = { Small: 1, Large: 2 } as const;
type Size = (typeof Size)[keyof typeof Size];

const scanned: Size = Number('100');
// @error 2322 6-13
// @en Type 'number' is not assignable to type 'Size'.
// @ja 型 'number' を型 'Size' に割り当てることはできません。
