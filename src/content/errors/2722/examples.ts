// @example fails
function deliver(ward: string, onDone?: () => void): void {
  console.log(ward);
  onDone();
// @error 2722 2-8
// @en Cannot invoke an object which is possibly 'undefined'.
// @ja 'undefined' の可能性があるオブジェクトを呼び出すことはできません。
}
deliver('Minato');
// @prints Minato
// @throws TypeError: onDone is not a function

// @example fixed
function deliver(ward: string, onDone?: () => void): void {
  console.log(ward);
  onDone?.();
}
deliver('Minato');
// @prints Minato
