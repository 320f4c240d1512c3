// @example fails
class Basket {
  dishes: string[] = [];
}
const basket = Basket();
// @error 2348 15-23
// @en Value of type 'typeof Basket' is not callable. Did you mean to include 'new'?
// @ja 型 'typeof Basket' の値は呼び出せません。'new' を含めますか?
// @throws TypeError: Class constructor Basket cannot be invoked without 'new'

// @example fixed
class Basket {
  dishes: string[] = [];
}
const basket = new Basket();
console.log(basket.dishes);
// @prints []
