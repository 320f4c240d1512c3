// @example fails
class Quote {
  total = this.yen * 8;
// @error 2729 15-18
// @en Property 'yen' is used before its initialization.
// @ja プロパティ 'yen' が初期化前に使用されています。
// @related 3
// @en 'yen' is declared here.
// @ja 'yen' はここで宣言されています。
  yen = 980;
}
console.log(new Quote().total);
// @prints NaN

// @example fixed
class Quote {
  yen = 980;
  total = this.yen * 8;
}
console.log(new Quote().total);
// @prints 7840
