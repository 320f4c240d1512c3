// @example fails
const stock = { bento: 12, sushi: 4 };

for (const [dish, boxes] of stock) {
// @error 2488 28-33
// @en Type '{ bento: number; sushi: number; }' must have a '[Symbol.iterator]()' method that returns an iterator.
// @ja 型 '{ bento: number; sushi: number; }' には、反復子を返す '[Symbol.iterator]()' メソッドが必要です。
  console.log(dish, boxes);
}
// @throws TypeError: stock is not iterable

// @example fixed
const stock = { bento: 12, sushi: 4 };

for (const [dish, boxes] of Object.entries(stock)) {
  console.log(dish, boxes);
}
// @prints bento 12
// @prints sushi 4
