// @example fails
const unique = new Set(['Minato', 'Taito', 'Minato']);
const wards: string[] = unique;
// @error 2740 6-11
// @en Type 'Set<string>' is missing the following properties from type 'string[]': length, pop, push, concat, and 24 more.
// @ja 型 'Set<string>' には 型 'string[]' からの次のプロパティがありません: length, pop, push, concat、24 など。

// @example fixed
const unique = new Set(['Minato', 'Taito', 'Minato']);
const wards: string[] = [...unique];
console.log(wards);
// @prints [ 'Minato', 'Taito' ]
