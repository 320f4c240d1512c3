// @example fails
class Courier {
  quote(): number {
    return 600;
  }
}
class Bicycle extends Courier {
  override price(): number {
// @error 4113 11-16
// @en This member cannot have an 'override' modifier because it is not declared in the base class 'Courier'.
// @ja このメンバーは、基底クラス 'Courier' で宣言されていないため、'override' 修飾子を指定することはできません。
    return 300;
  }
}
console.log(new Bicycle().quote());
// @prints 600

// @example fixed
class Courier {
  quote(): number {
    return 600;
  }
}
class Bicycle extends Courier {
  override quote(): number {
    return 300;
  }
}
console.log(new Bicycle().quote());
// @prints 300
