// @example fails
function pack(options: { chopsticks?: number }): number {
  return options.chopsticks ?? 0;
}
console.log(pack({ chopstick: 8 }));
// @error 2561 19-28
// @en Object literal may only specify known properties, but 'chopstick' does not exist in type '{ chopsticks?: number | undefined; }'. Did you mean to write 'chopsticks'?
// @ja オブジェクト リテラルで指定できるのは既知のプロパティのみですが、'chopstick' は型 '{ chopsticks?: number | undefined; }' に存在しません。書こうとしたのは 'chopsticks' ですか?
// @prints 0

// @example fixed
function pack(options: { chopsticks?: number }): number {
  return options.chopsticks ?? 0;
}
console.log(pack({ chopsticks: 8 }));
// @prints 8
