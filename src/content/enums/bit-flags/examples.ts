// @example combine
enum Allergen {
  None = 0,
  Egg = 1 << 0,
  Milk = 1 << 1,
  Wheat = 1 << 2,
  Batter = Egg | Wheat,
}

const quiche: Allergen = Allergen.Batter | Allergen.Milk;
console.log(Allergen.Batter, Allergen.Batter.toString(2));
console.log(quiche, quiche.toString(2));
// @prints 5 101
// @prints 7 111

// @example any-or-all
enum Allergen {
  Egg = 1 << 0,
  Milk = 1 << 1,
  Wheat = 1 << 2,
}

const tempura = Allergen.Egg | Allergen.Wheat;
const avoided = Allergen.Egg | Allergen.Milk;
const shared = tempura & avoided;

console.log('any:', shared !== 0);
console.log('all:', shared === avoided);
// @prints any: true
// @prints all: false

// @example remove
enum Allergen {
  Egg = 1 << 0,
  Milk = 1 << 1,
}

const omelette: Allergen = Allergen.Egg;

console.log((omelette & ~Allergen.Egg).toString(2));
console.log((omelette & ~Allergen.Milk).toString(2));
console.log((omelette ^ Allergen.Milk).toString(2));
// @prints 0
// @prints 1
// @prints 11

// @example unnamed
enum Allergen {
  Egg = 1 << 0,
  Milk = 1 << 1,
}

const written: Allergen = 3;
// @error 2322 6-13
// @en Type '3' is not assignable to type 'Allergen'.
// @ja 型 '3' を型 'Allergen' に割り当てることはできません。

const custard = Allergen.Egg | Allergen.Milk;
//    ^? const custard: number
const accepted: Allergen = custard;
console.log(Allergen[accepted]);
// @prints undefined

// @example overflow
console.log(1 << 30, 1 << 31, 1 << 32);
// @prints 1073741824 -2147483648 1
