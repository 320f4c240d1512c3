// @example fails
function label(id: number): string;
function label(dish: string): string;
// @error 2394 9-14
// @en This overload signature is not compatible with its implementation signature.
// @ja このオーバーロード シグネチャには、実装シグネチャとの互換性はありません。
// @related 3
// @en The implementation signature is declared here.
// @ja 実装シグネチャはここで宣言されています。
function label(key: number): string {
  return `No. ${key}`;
}

// @example fixed
function label(id: number): string;
function label(dish: string): string;
function label(key: number | string): string {
  return typeof key === 'number' ? `No. ${key}` : key;
}
console.log(label(7), label('Bento'));
// @prints No. 7 Bento
