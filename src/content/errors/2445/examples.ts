// @example fails
class Courier {
  protected baseFee(): number {
    return 500;
  }
  quote(km: number): number {
    return this.baseFee() + km * 120;
  }
}
console.log(new Courier().baseFee());
// @error 2445 26-33
// @en Property 'baseFee' is protected and only accessible within class 'Courier' and its subclasses.
// @ja プロパティ 'baseFee' は保護されているため、クラス 'Courier' とそのサブクラス内でのみアクセスできます。
// @prints 500

// @example fixed
class Courier {
  protected baseFee(): number {
    return 500;
  }
  quote(km: number): number {
    return this.baseFee() + km * 120;
  }
}
console.log(new Courier().quote(0));
// @prints 500
