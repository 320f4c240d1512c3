// @example fails
class Stock {
  private boxes = 3;

  take(count: number): void {
    this.boxes = Math.max(0, this.boxes - count);
  }
}
new Stock().boxes -= 5;
// @error 2341 12-17
// @en Property 'boxes' is private and only accessible within class 'Stock'.
// @ja プロパティ 'boxes' はプライベートで、クラス 'Stock' 内でのみアクセスできます。

// @example fixed
class Stock {
  private boxes = 3;

  take(count: number): number {
    this.boxes = Math.max(0, this.boxes - count);
    return this.boxes;
  }
}
console.log(new Stock().take(5));
// @prints 0
