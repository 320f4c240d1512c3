// @example fails
class Tray<T> {
  constructor(readonly item: T) {}

  static of(item: T) {
// @error 2302 18-19
// @en Static members cannot reference class type parameters.
// @ja 静的メンバーはクラスの型パラメーターを参照できません。
    return new Tray(item);
  }
}

// @example fixed
class Tray<T> {
  constructor(readonly item: T) {}

  static of<Item>(item: Item): Tray<Item> {
    return new Tray(item);
  }
}
console.log(Tray.of('bento').item);
// @prints bento
