// @example fails
class Courier {
  fee(km: number): number;
// @error 2391 2-5
// @en Function implementation is missing or not immediately following the declaration.
// @ja 関数の実装がないか、宣言の直後に指定されていません。
}

// @example fixed
class Courier {
  fee(km: number): number {
    return km * 120;
  }
}
console.log(new Courier().fee(5));
// @prints 600
