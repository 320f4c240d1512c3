// @example fails
const dishes = [];
// @error 7034 6-12
// @en Variable 'dishes' implicitly has type 'any[]' in some locations where its type cannot be determined.
// @ja 変数 'dishes' は、型を決定できない一部の場所では、暗黙のうちに 'any[]' 型になります。

function list(): string {
  return dishes.join(', ');
// @error 7005 9-15
// @en Variable 'dishes' implicitly has an 'any[]' type.
// @ja 変数 'dishes' の型は暗黙的に 'any[]' になります。
}

// @example fixed
const dishes: string[] = [];

function list(): string {
  return dishes.join(', ');
}
dishes.push('bento', 'sushi');
console.log(list());
// @prints bento, sushi
