// @example fails
const sample = { name: 'Bento', yen: 980 };

function label(dish: sample): string {
// @error 2749 21-27
// @en 'sample' refers to a value, but is being used as a type here. Did you mean 'typeof sample'?
// @ja 'sample' は値を参照していますが、ここでは型として使用されています。'typeof sample' を意図していましたか?
  return dish.name;
}

// @example fixed
const sample = { name: 'Bento', yen: 980 };

function label(dish: typeof sample): string {
  return dish.name;
}
console.log(label(sample));
// @prints Bento
