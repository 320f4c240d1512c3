// @example fails
interface Drink {
  ml: number;
}
function isDrink(item: object): boolean {
  return item instanceof Drink;
// @error 2693 25-30
// @en 'Drink' only refers to a type, but is being used as a value here.
// @ja 'Drink' は型のみを参照しますが、ここで値として使用されています。
}

// @example fixed
interface Drink {
  ml: number;
}
function isDrink(item: object): item is Drink {
  return 'ml' in item && typeof item.ml === 'number';
}
console.log(isDrink({ ml: 500 }));
// @prints true
