// @example fails
const total = (yen: number, boxes: number) => yen * boxes;

const line = [980, 8];
console.log(total(...line));
// @error 2556 18-25
// @en A spread argument must either have a tuple type or be passed to a rest parameter.
// @ja spread 引数には、組の種類を指定するか、rest パラメーターに渡す必要があります。
// @prints 7840

// @example fixed
const total = (yen: number, boxes: number) => yen * boxes;

const line = [980, 8] as const;
console.log(total(...line));
// @prints 7840
