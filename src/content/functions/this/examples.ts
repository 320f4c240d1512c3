// @example lost
const till = {
  total: 0,
  add(yen: number) {
    this.total += yen;
  },
};

till.add(980);
console.log(till.total);

const add = till.add;
add(500);
// @prints 980
// @throws TypeError: Cannot read properties of undefined (reading 'total')

// @example declared
const till = {
  total: 0,
  add(this: { total: number }, yen: number) {
    this.total += yen;
  },
};

till.add(980);

const add = till.add;
add(500);
// @error 2684 0-8
// @en The 'this' context of type 'void' is not assignable to method's 'this' of type '{ total: number; }'.
// @ja 型 'void' の 'this' コンテキストを型 '{ total: number; }' のメソッドの 'this' に割り当てることはできません。
// @throws TypeError: Cannot read properties of undefined (reading 'total')

// @example bound
type Dish = { name: string; yen: number };

function describe(this: Dish) {
  return `${this.name}: ${this.yen} yen`;
}

console.log(describe.call({ name: 'Soba', yen: 980 }));

const describeTea = describe.bind({ name: 'Tea', yen: 150 });
//    ^? const describeTea: () => string
console.log(describeTea());
// @prints Soba: 980 yen
// @prints Tea: 150 yen

// @example arrow
const van = {
  name: 'Van 2',
  withArrow(wards: string[]) {
    return wards.map((ward) => `${this.name} to ${ward}`);
  },
  withFunction(wards: string[]) {
    return wards.map(function (ward) {
      return `${this.name} to ${ward}`;
// @error 2683 16-20
// @en 'this' implicitly has type 'any' because it does not have a type annotation.
// @ja 'this' は型として注釈を持たないため、暗黙的に型 'any' になります。
// @related 7
// @en An outer value of 'this' is shadowed by this container.
// @ja 'this' の外部値がこのコンテナーによってシャドウされています。
    });
  },
};

console.log(van.withArrow(['Minato']));
// @prints [ 'Van 2 to Minato' ]
