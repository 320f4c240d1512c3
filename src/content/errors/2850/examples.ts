// @example fails
/// <reference lib="esnext.disposable" />
const openOven = () => ({ close: () => console.log('Off') });

export function bake(): void {
  using oven = openOven();
// @error 2850 15-25
// @en The initializer of a 'using' declaration must be either an object with a '[Symbol.dispose]()' method, or be 'null' or 'undefined'.
// @en   Property '[Symbol.dispose]' is missing in type '{ close: () => void; }' but required in type 'Disposable'.
// @ja 'using' 宣言の初期化子は、'[Symbol.dispose]()' メソッドを持つオブジェクトであるか、'null' または 'undefined' である必要があります。
// @ja   プロパティ '[Symbol.dispose]' は型 '{ close: () => void; }' にありませんが、型 'Disposable' では必須です。
}

// @example fixed
const openOven = () => ({ close: () => console.log('Off') });

export function bake(): void {
  const oven = openOven();
  try {
    console.log('Baking');
  } finally {
    oven.close();
  }
}
bake();
// @prints Baking
// @prints Off
