// @example fails
async function stock(): number {
// @error 1064 24-30
// @en The return type of an async function or method must be the global Promise<T> type. Did you mean to write 'Promise<number>'?
// @ja 非同期関数または非同期メソッドの戻り値の型は、グローバル Promise<T> 型である必要があります。'Promise<number>' と書き込むつもりでしたか?
  return 12;
}

// @example fixed
async function stock(): Promise<number> {
  return 12;
}
console.log(await stock());
// @prints 12
