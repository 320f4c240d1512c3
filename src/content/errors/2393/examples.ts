// @example fails
class Basket {
  add(dish: string) {
// @error 2393 2-5
// @en Duplicate function implementation.
// @ja 関数の実装が重複しています。
    return [dish];
  }
  add(dishes: string[]) {
// @error 2393 2-5
// @en Duplicate function implementation.
// @ja 関数の実装が重複しています。
    return dishes;
  }
}
console.log(new Basket().add('bento'));
// @prints bento

// @example fixed
class Basket {
  add(dish: string) {
    return [dish];
  }
  addAll(dishes: string[]) {
    return dishes;
  }
}
console.log(new Basket().add('bento'));
// @prints [ 'bento' ]
