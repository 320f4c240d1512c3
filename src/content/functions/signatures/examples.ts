// @example call
type Discount = {
  (subtotal: number): number;
  label: string;
};

function earlyBird(subtotal: number) {
  return subtotal - 500;
}
earlyBird.label = 'Early bird';

const discount: Discount = earlyBird;
console.log(discount.label, discount(3000));

const nameless: Discount = (subtotal: number) => subtotal;
// @error 2741 6-14
// @en Property 'label' is missing in type '(subtotal: number) => number' but required in type 'Discount'.
// @ja プロパティ 'label' は型 '(subtotal: number) => number' にありませんが、型 'Discount' では必須です。
// @related 3
// @en 'label' is declared here.
// @ja 'label' はここで宣言されています。
// @prints Early bird 2500

// @example construct
type Meal = { boxes: number };
type MealClass = { new (guests: number): Meal };

class Bento {
  boxes: number;

  constructor(guests: number) {
    this.boxes = guests + 1;
  }
}

function prepare(Kind: MealClass, guests: number): Meal {
  return new Kind(guests);
}

console.log(prepare(Bento, 12).boxes);
// @prints 13

// @example needs-new
class Bento {
  boxes = 1;
}

const Kind: new () => Bento = Bento;
Kind();
// @error 2348 0-6
// @en Value of type 'new () => Bento' is not callable. Did you mean to include 'new'?
// @ja 型 'new () => Bento' の値は呼び出せません。'new' を含めますか?
// @throws TypeError: Class constructor Bento cannot be invoked without 'new'

// @example abstract-new
abstract class Drink {}
class GreenTea extends Drink {}
class Bento {}

type Kind = abstract new () => object;

function count(items: object[], kind: Kind) {
  return items.filter((item) => item instanceof kind).length;
}

const order = [new GreenTea(), new Bento(), new GreenTea()];
console.log(count(order, Drink), count(order, Bento));
// @prints 2 1
