// @example fails
abstract class Courier {
  abstract quote(km: number): number;
}
console.log(new Courier().quote(3));
// @error 2511 12-25
// @en Cannot create an instance of an abstract class.
// @ja 抽象クラスのインスタンスは作成できません。
// @throws TypeError: (intermediate value).quote is not a function

// @example fixed
abstract class Courier {
  abstract quote(km: number): number;
}
class Bicycle extends Courier {
  quote(km: number): number {
    return km * 80;
  }
}
const courier: Courier = new Bicycle();
console.log(courier.quote(3));
// @prints 240
