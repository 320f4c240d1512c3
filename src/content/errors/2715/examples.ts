// @example fails
abstract class Dish {
  abstract yen: number;
  label: string;

  constructor() {
    this.label = `${this.yen} yen`;
// @error 2715 25-28
// @en Abstract property 'yen' in class 'Dish' cannot be accessed in the constructor.
// @ja コンストラクター内でクラス 'Dish' の抽象プロパティ 'yen' にアクセスできません。
  }
}
class Bento extends Dish {
  yen = 980;
}
console.log(new Bento().label);
// @prints undefined yen

// @example fixed
abstract class Dish {
  abstract yen: number;

  get label(): string {
    return `${this.yen} yen`;
  }
}
class Bento extends Dish {
  yen = 980;
}
console.log(new Bento().label);
// @prints 980 yen
