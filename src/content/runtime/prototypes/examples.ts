// @example chain
class Dish {
  yen = 980;
  label() {
    return `¥${this.yen}`;
  }
}
class Bento extends Dish {}

const lunch = new Bento();
console.log(Object.keys(lunch));
console.log(Object.getPrototypeOf(lunch) === Bento.prototype);
console.log(Object.hasOwn(Bento.prototype, 'label'));
console.log(Object.hasOwn(Dish.prototype, 'label'));
// @prints [ 'yen' ]
// @prints true
// @prints false
// @prints true

// @example spread
class Dish {
  yen = 980;
  label() {
    return `¥${this.yen}`;
  }
}

const offer = { ...new Dish(), yen: 780 };
offer.label();
// @error 2339 6-11
// @en Property 'label' does not exist on type '{ yen: number; }'.
// @ja プロパティ 'label' は型 '{ yen: number; }' に存在しません。
// @throws TypeError: offer.label is not a function

// @example behind-an-interface
interface Labelled {
  label(): string;
}

class Dish implements Labelled {
  label() {
    return 'Soba';
  }
}

const dish: Labelled = new Dish();
const copy = { ...dish };
copy.label();
// @throws TypeError: copy.label is not a function

// @example cloned
class Dish {
  yen = 980;

  label() {
    return `¥${this.yen}`;
  }
}

const copy = structuredClone(new Dish());
//    ^? const copy: Dish
console.log(copy.yen, copy instanceof Dish);
copy.label();
// @prints 980 false
// @throws TypeError: copy.label is not a function

// @example by-hand
class Dish {
  yen = 980;

  label() {
    return `¥${this.yen}`;
  }
}

const blank = Object.create(Dish.prototype);
//    ^? const blank: any
console.log(blank instanceof Dish, blank.label());
// @prints true ¥undefined

// @example with-new
class Dish {
  constructor(readonly yen: number) {}

  halfPrice(): Dish {
    return new Dish(this.yen / 2);
  }
}

const offer = new Dish(980).halfPrice();
console.log(offer.yen, offer instanceof Dish);
// @prints 490 true
