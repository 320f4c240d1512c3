// @example fails
const FEES: Record<string, number> = { Minato: 600 };

function fee(ward?: string) {
  return FEES[ward];
// @error 2538 14-18
// @en Type 'undefined' cannot be used as an index type.
// @ja 型 'undefined' はインデックスの型として使用できません。
}

// @example fixed
const FEES: Record<string, number> = { Minato: 600 };

function fee(ward?: string) {
  return ward === undefined ? 0 : FEES[ward];
}
console.log(fee(), fee('Minato'));
// @prints 0 600
