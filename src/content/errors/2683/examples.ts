// @example fails
class Till {
  total = 0;

  addAll(prices: number[]): void {
    prices.forEach(function (yen) {
      this.total += yen;
// @error 2683 6-10
// @en 'this' implicitly has type 'any' because it does not have a type annotation.
// @ja 'this' は型として注釈を持たないため、暗黙的に型 'any' になります。
// @related 5
// @en An outer value of 'this' is shadowed by this container.
// @ja 'this' の外部値がこのコンテナーによってシャドウされています。
    });
  }
}
new Till().addAll([980]);
// @throws TypeError: Cannot read properties of undefined (reading 'total')

// @example fixed
class Till {
  total = 0;

  addAll(prices: number[]): void {
    prices.forEach((yen) => {
      this.total += yen;
    });
  }
}
const till = new Till();
till.addAll([980]);
console.log(till.total);
// @prints 980
