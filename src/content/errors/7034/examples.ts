// @example fails
let lastWard;
// @error 7034 4-12
// @en Variable 'lastWard' implicitly has type 'any' in some locations where its type cannot be determined.
// @ja 変数 'lastWard' は、型を決定できない一部の場所では、暗黙のうちに 'any' 型になります。

function deliver(ward: string): void {
  console.log(lastWard);
// @error 7005 14-22
// @en Variable 'lastWard' implicitly has an 'any' type.
// @ja 変数 'lastWard' の型は暗黙的に 'any' になります。
  lastWard = ward;
}

// @example fixed
let lastWard: string | undefined;

function deliver(ward: string): void {
  console.log(lastWard ?? 'First stop');
  lastWard = ward;
}
deliver('Minato');
// @prints First stop
