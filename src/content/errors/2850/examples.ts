// @example fails
/// <reference lib="esnext.disposable" />
export function bake(): void {
  using timer = setInterval(() => console.log('Check'), 1000);
// @error 2850 16-61
// @en The initializer of a 'using' declaration must be either an object with a '[Symbol.dispose]()' method, or be 'null' or 'undefined'.
// @ja 'using' 宣言の初期化子は、'[Symbol.dispose]()' メソッドを持つオブジェクトであるか、'null' または 'undefined' である必要があります。
}

// @example fixed
export function bake(): void {
  const timer = setInterval(() => console.log('Check'), 1000);
  try {
    console.log('Baking');
  } finally {
    clearInterval(timer);
  }
}
bake();
// @prints Baking
