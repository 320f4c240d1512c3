// @example fails noImplicitOverride=true
class Dish {
  label(): string {
    return 'Dish';
  }
}
class Platter extends Dish {
  label(): string {
// @error 4114 2-7
// @en This member must have an 'override' modifier because it overrides a member in the base class 'Dish'.
// @ja このメンバーは、基底クラス 'Dish' のメンバーをオーバーライドするため、'override' 修飾子を指定する必要があります。
    return 'Platter';
  }
}

// @example fixed noImplicitOverride=true
class Dish {
  label(): string {
    return 'Dish';
  }
}
class Platter extends Dish {
  override label(): string {
    return 'Platter';
  }
}
console.log(new Platter().label());
// @prints Platter
