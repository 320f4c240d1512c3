// @example shared-steps
abstract class MenuItem {
  constructor(readonly guests: number) {}

  abstract price(): number;

  perHead() {
    return this.price() / this.guests;
  }
}

class Platter extends MenuItem {
  override price() {
    return Math.ceil(this.guests / 6) * 4800;
  }
}

const item: MenuItem = new Platter(10);
console.log(item.perHead());
// @prints 960

// @example unfinished
abstract class MenuItem {
  abstract price(): number;
}

new MenuItem();
// @error 2511 0-14
// @en Cannot create an instance of an abstract class.
// @ja 抽象クラスのインスタンスは作成できません。

class Bento extends MenuItem {}
// @error 2515 6-11
// @en Non-abstract class 'Bento' does not implement inherited abstract member price from class 'MenuItem'.
// @ja 非抽象クラス 'Bento' は、クラス 'MenuItem' からの継承抽象メンバー 'price' を実装しません。

// @example not-yet
abstract class MenuItem {
  abstract readonly minimum: number;
  servings: number;

  constructor() {
    this.servings = this.minimum;
// @error 2715 25-32
// @en Abstract property 'minimum' in class 'MenuItem' cannot be accessed in the constructor.
// @ja コンストラクター内でクラス 'MenuItem' の抽象プロパティ 'minimum' にアクセスできません。
  }
}

class Bento extends MenuItem {
  override readonly minimum = 5;
}

console.log(new Bento().servings);
// @prints undefined
