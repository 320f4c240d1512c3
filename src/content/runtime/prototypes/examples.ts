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

const offer: Dish = Object.assign(blank, { yen: 780 });
console.log(offer.label());
// @prints true ¥undefined
// @prints ¥780
