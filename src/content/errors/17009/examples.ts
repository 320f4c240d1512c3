// @example fails
class SoldOut extends Error {
  dish: string;

  constructor(dish: string) {
    this.dish = dish;
// @error 17009 4-8
// @en 'super' must be called before accessing 'this' in the constructor of a derived class.
// @ja 派生クラスのコンストラクター内の 'this' にアクセスする前に、'super' を呼び出す必要があります。
    super('Sold out');
  }
}
throw new SoldOut('sushi');
// @throws ReferenceError: Must call super constructor in derived class before accessing 'this' or returning from derived constructor

// @example fixed
class SoldOut extends Error {
  dish: string;

  constructor(dish: string) {
    super('Sold out');
    this.dish = dish;
  }
}
console.log(new SoldOut('sushi').dish);
// @prints sushi
