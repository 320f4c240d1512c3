// @example fails
function total({ yen, boxes }) {
// @error 7031 17-20
// @en Binding element 'yen' implicitly has an 'any' type.
// @ja バインド要素 'yen' には暗黙的に 'any' 型が含まれます。
// @error 7031 22-27
// @en Binding element 'boxes' implicitly has an 'any' type.
// @ja バインド要素 'boxes' には暗黙的に 'any' 型が含まれます。
  return yen * boxes;
}

// @example fixed
type Line = { yen: number; boxes: number };

function total({ yen, boxes }: Line) {
  return yen * boxes;
}
console.log(total({ yen: 980, boxes: 2 }));
// @prints 1960
