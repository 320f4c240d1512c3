// @example fails
class SoldOut extends Error {
  constructor(dish: string) {
// @error 2377 2-13
// @en Constructors for derived classes must contain a 'super' call.
// @ja 派生クラスのコンストラクターには 'super' の呼び出しを含める必要があります。
    console.log(dish);
  }
}
throw new SoldOut('sushi');
// @prints sushi
// @throws ReferenceError: Must call super constructor in derived class before accessing 'this' or returning from derived constructor

// @example fixed
class SoldOut extends Error {
  constructor(dish: string) {
    super(`${dish} is sold out`);
  }
}
console.log(new SoldOut('sushi').message);
// @prints sushi is sold out
