// @example fails
class Dish {
  constructor(private yen: number) {}
}
class Platter extends Dish {
// @error 2415 6-13
// @en Class 'Platter' incorrectly extends base class 'Dish'.
// @en   Types have separate declarations of a private property 'yen'.
// @ja クラス 'Platter' は基底クラス 'Dish' を正しく拡張していません。
// @ja   複数の型に、プライベート プロパティ 'yen' の異なる宣言が含まれています。
  constructor(private yen: number) {
    super(yen);
  }
}

// @example fixed
class Dish {
  constructor(protected yen: number) {}
}
class Platter extends Dish {
  perGuest(guests: number): number {
    return this.yen / guests;
  }
}
console.log(new Platter(4800).perGuest(4));
// @prints 1200
