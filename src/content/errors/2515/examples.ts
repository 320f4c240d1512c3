// @example fails
abstract class Dish {
  abstract yen(): number;

  label(): string {
    return `${this.yen()} yen`;
  }
}
class Bento extends Dish {}
// @error 2515 6-11
// @en Non-abstract class 'Bento' does not implement inherited abstract member yen from class 'Dish'.
// @ja 非抽象クラス 'Bento' は、クラス 'Dish' からの継承抽象メンバー 'yen' を実装しません。
console.log(new Bento().label());
// @throws TypeError: this.yen is not a function

// @example fixed
abstract class Dish {
  abstract yen(): number;

  label(): string {
    return `${this.yen()} yen`;
  }
}
class Bento extends Dish {
  yen(): number {
    return 980;
  }
}
console.log(new Bento().label());
// @prints 980 yen
