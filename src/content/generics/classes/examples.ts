// @example queue
class Queue<T> {
  #items: T[] = [];

  add(item: T): void {
    this.#items.push(item);
  }

  next(): T | undefined {
    return this.#items.shift();
  }
}

const kitchen = new Queue<string>();
kitchen.add('Soba');
kitchen.add(980);
// @error 2345 12-15
// @en Argument of type 'number' is not assignable to parameter of type 'string'.
// @ja 型 'number' の引数を型 'string' のパラメーターに割り当てることはできません。

// @example no-value
class Tray<T> {
  item: T;
// @error 2564 2-6
// @en Property 'item' has no initializer and is not definitely assigned in the constructor.
// @ja プロパティ 'item' に初期化子がなく、コンストラクターで明確に割り当てられていません。
}

// @example two-parameters
class Delivery<Load, Place> {
  constructor(readonly load: Load, readonly to: Place) {}

  redirect<Next>(to: Next): Delivery<Load, Next> {
    return new Delivery(this.load, to);
  }
}

const lunch = new Delivery(['Soba', 'Udon'], 'Minato');
//    ^? const lunch: Delivery<string[], string>
const moved = lunch.redirect({ floor: 12 });
//    ^? const moved: Delivery<string[], { floor: number; }>
console.log(moved.load, moved.to);
// @prints [ 'Soba', 'Udon' ] { floor: 12 }

// @example statics
class Tray<T> {
  static spare: T[] = [];
// @error 2302 16-17
// @en Static members cannot reference class type parameters.
// @ja 静的メンバーはクラスの型パラメーターを参照できません。

  constructor(readonly items: T[]) {}

  static of<Item>(...items: Item[]): Tray<Item> {
    return new Tray(items);
  }
}

const prices = Tray.of(980, 1200);
//    ^? const prices: Tray<number>

// @example subclasses
class Tray<T> {
  constructor(readonly items: T[]) {}
}

class Receipt extends Tray<number> {
  total(): number {
    return this.items.reduce((sum, yen) => sum + yen, 0);
  }
}

class ChilledTray<T> extends Tray<T> {
  celsius = 4;
}

const cold = new ChilledTray(['Sashimi']);
//    ^? const cold: ChilledTray<string>
console.log(new Receipt([980, 1200]).total(), cold.items);
// @prints 2180 [ 'Sashimi' ]
