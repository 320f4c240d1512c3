// @example fails exactOptionalPropertyTypes=true
const wishes: { boxes?: number } = { boxes: 3 };

wishes.boxes = undefined;
// @error 2412 0-12
// @en Type 'undefined' is not assignable to type 'number' with 'exactOptionalPropertyTypes: true'. Consider adding 'undefined' to the type of the target.
// @ja 型 'undefined' を、'exactOptionalPropertyTypes: true' が指定されている型 'number' に割り当てることはできません。ターゲットの型に 'undefined' を追加することを検討してください。
console.log({ boxes: 1, ...wishes });
// @prints { boxes: undefined }

// @example fixed exactOptionalPropertyTypes=true
const wishes: { boxes?: number } = { boxes: 3 };

delete wishes.boxes;
console.log({ boxes: 1, ...wishes });
// @prints { boxes: 1 }
