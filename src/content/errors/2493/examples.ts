// @example fails
const line: [string, number] = ['Bento', 980];
console.log(line[2]);
// @error 2493 17-18
// @en Tuple type '[string, number]' of length '2' has no element at index '2'.
// @ja 長さ '2' のタプル型 '[string, number]' にインデックス '2' の要素がありません。
// @prints undefined

// @example fixed
const line: [string, number] = ['Bento', 980];
const [dish, yen] = line;
console.log(dish, yen);
// @prints Bento 980
