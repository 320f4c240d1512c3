// @example fails
type Packing = { chilled?: boolean; boxes?: number };
const pack = (packing: Packing) => packing.boxes ?? 1;

const wishes = { boxCount: 3 };
console.log(pack(wishes));
// @error 2559 17-23
// @en Type '{ boxCount: number; }' has no properties in common with type 'Packing'.
// @ja 型 '{ boxCount: number; }' には型 'Packing' と共通のプロパティがありません。
// @prints 1

// @example fixed
type Packing = { chilled?: boolean; boxes?: number };
const pack = (packing: Packing) => packing.boxes ?? 1;

const wishes: Packing = { boxes: 3 };
console.log(pack(wishes));
// @prints 3
