// @example fails
const WARDS: readonly string[] = ['Taito', 'Minato'];

const sorted: string[] = WARDS;
// @error 4104 6-12
// @en The type 'readonly string[]' is 'readonly' and cannot be assigned to the mutable type 'string[]'.
// @ja 型 'readonly string[]' は 'readonly' であるため、変更可能な型 'string[]' に代入することはできません。
sorted.sort();
console.log(WARDS);
// @prints [ 'Minato', 'Taito' ]

// @example fixed
const WARDS: readonly string[] = ['Taito', 'Minato'];

const sorted: string[] = [...WARDS];
sorted.sort();
console.log(WARDS, sorted);
// @prints [ 'Taito', 'Minato' ] [ 'Minato', 'Taito' ]
