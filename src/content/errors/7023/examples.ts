// @example fails
type Box = { inner?: Box };

function depth(box: Box) {
// @error 7023 9-14
// @en 'depth' implicitly has return type 'any' because it does not have a return type annotation and is referenced directly or indirectly in one of its return expressions.
// @ja 'depth' は、戻り値の型の注釈がなく、いずれかの return 式で直接的にまたは間接的に参照されているため、戻り値の型は暗黙的に 'any' になります。
  return box.inner ? depth(box.inner) + 1 : 1;
}

// @example fixed
type Box = { inner?: Box };

function depth(box: Box): number {
  return box.inner ? depth(box.inner) + 1 : 1;
}
console.log(depth({ inner: {} }));
// @prints 2
