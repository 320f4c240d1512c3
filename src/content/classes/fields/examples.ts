// @example declared
class Sheet {
  ward = 'Minato';
  stops: string[] = [];

  heading() {
    return `Deliver to ${this.word}`;
// @error 2339 30-34
// @en Property 'word' does not exist on type 'Sheet'.
// @ja プロパティ 'word' は型 'Sheet' に存在しません。
  }
}

console.log(new Sheet().heading());
// @prints Deliver to undefined

// @example as-a-type
class Stop {
  ward: string;

  constructor(ward: string) {
    this.ward = ward;
  }
}

const built: Stop = new Stop('Minato');
const written: Stop = { ward: 'Chuo' };
console.log(built instanceof Stop, written instanceof Stop);
// @prints true false

// @example unassigned
class Sheet {
  ward: string;
  driver: string;
// @error 2564 2-8
// @en Property 'driver' has no initializer and is not definitely assigned in the constructor.
// @ja プロパティ 'driver' に初期化子がなく、コンストラクターで明確に割り当てられていません。
  note?: string;

  constructor(ward: string) {
    this.ward = ward;
  }
}

// @example asserted
class Sheet {
  driver!: string;
}

console.log(new Sheet().driver.toUpperCase());
// @throws TypeError: Cannot read properties of undefined (reading 'toUpperCase')

// @example parameter-properties
class Dish {
  constructor(
    public name: string,
    public price = 980,
  ) {}
}

console.log(new Dish('Soba').price);
// @prints 980
// @emits class Dish {
// @emits     name;
// @emits     price;
// @emits     constructor(name, price = 980) {
// @emits         this.name = name;
// @emits         this.price = price;
// @emits     }
// @emits }
// @emits console.log(new Dish('Soba').price);
// @emits export {};

// @example too-early
class Dish {
  withTax = this.price * 1.08;
// @error 2729 17-22
// @en Property 'price' is used before its initialization.
// @ja プロパティ 'price' が初期化前に使用されています。
// @related 4
// @en 'price' is declared here.
// @ja 'price' はここで宣言されています。

  constructor(public price: number) {}
}

console.log(new Dish(1000).withTax);
// @prints NaN
