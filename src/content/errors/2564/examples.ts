// @example fails
class Basket {
  dishes: string[];
// @error 2564 2-8
// @en Property 'dishes' has no initializer and is not definitely assigned in the constructor.
// @ja プロパティ 'dishes' に初期化子がなく、コンストラクターで明確に割り当てられていません。

  add(dish: string): void {
    this.dishes.push(dish);
  }
}
new Basket().add('bento');
// @throws TypeError: Cannot read properties of undefined (reading 'push')

// @example fixed
class Basket {
  dishes: string[] = [];

  add(dish: string): void {
    this.dishes.push(dish);
  }
}
const basket = new Basket();
basket.add('bento');
console.log(basket.dishes);
// @prints [ 'bento' ]
