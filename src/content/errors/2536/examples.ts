// @example fails
function pluck<T, K>(item: T, key: K) {
  return item[key];
// @error 2536 9-18
// @en Type 'K' cannot be used to index type 'T'.
// @ja 型 'K' はインデックスの種類 'T' に使用できません。
}

// @example fixed
function pluck<T, K extends keyof T>(item: T, key: K) {
  return item[key];
}
console.log(pluck({ name: 'Bento', yen: 980 }, 'yen'));
// @prints 980
