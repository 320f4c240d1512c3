// @example fails
class Yen {
  private constructor(readonly amount: number) {}

  static of(amount: number): Yen {
    return new Yen(Math.round(amount));
  }
}
console.log(new Yen(980.4).amount);
// @error 2673 12-26
// @en Constructor of class 'Yen' is private and only accessible within the class declaration.
// @ja クラス 'Yen' のコンストラクターはプライベートであり、クラス宣言内でのみアクセス可能です。
// @prints 980.4

// @example fixed
class Yen {
  private constructor(readonly amount: number) {}

  static of(amount: number): Yen {
    return new Yen(Math.round(amount));
  }
}
console.log(Yen.of(980.4).amount);
// @prints 980
