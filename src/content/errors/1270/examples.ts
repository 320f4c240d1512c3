// @example fails
function rounded(method: () => number, context: unknown) {
  return () => method().toFixed(0);
}
class Till {
  @rounded
// @error 1270 3-10
// @en Decorator function return type '() => string' is not assignable to type 'void | (() => number)'.
// @en   Type '() => string' is not assignable to type '() => number'.
// @en     Type 'string' is not assignable to type 'number'.
// @ja デコレーター関数の戻り値の型 '() => string' は、型 'void | (() => number)' に割り当てられません。
// @ja   型 '() => string' を型 '() => number' に割り当てることはできません。
// @ja     型 'string' を型 'number' に割り当てることはできません。
  total(): number {
    return 1058.4;
  }
}
console.log(new Till().total() + 600);
// @prints 1058600

// @example fixed
function rounded(method: () => number, context: unknown) {
  return () => Math.round(method());
}
class Till {
  @rounded
  total(): number {
    return 1058.4;
  }
}
console.log(new Till().total() + 600);
// @prints 1658
