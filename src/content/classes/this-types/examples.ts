// @example lost
class Order {
  dishes: string[] = [];

  add(dish: string): Order {
    this.dishes.push(dish);
    return this;
  }
}

class PartyOrder extends Order {
  withCake() {
    return this.add('Cake');
  }
}

console.log(new PartyOrder().add('Soba').withCake().dishes);
// @error 2339 41-49
// @en Property 'withCake' does not exist on type 'Order'.
// @ja プロパティ 'withCake' は型 'Order' に存在しません。
// @prints [ 'Soba', 'Cake' ]

// @example kept
class Order {
  dishes: string[] = [];

  add(dish: string): this {
    this.dishes.push(dish);
    return this;
  }
}

class PartyOrder extends Order {
  withCake() {
    return this.add('Cake');
  }
}

const party = new PartyOrder().add('Soba').withCake();
//    ^? const party: PartyOrder
console.log(party.dishes);
// @prints [ 'Soba', 'Cake' ]

// @example not-a-copy
class Order {
  dishes: string[] = [];

  cleared(): this {
    return new Order();
// @error 2322 4-10
// @en Type 'Order' is not assignable to type 'this'.
// @en   'Order' is assignable to the constraint of type 'this', but 'this' could be instantiated with a different subtype of constraint 'Order'.
// @ja 型 'Order' を型 'this' に割り当てることはできません。
// @ja   'Order' は型 'this' の制約に代入できますが、'this' は制約 'Order' の別のサブタイプでインスタンス化できることがあります。
  }
}

// @example this-is
class Order {
  constructor(public van?: number) {}

  isLoaded(): this is { van: number } {
    return this.van !== undefined;
  }
}

const order = new Order(3);
if (order.isLoaded()) {
  const van = order.van;
  //    ^? const van: number
  console.log(`Van ${van}`);
}
// @prints Van 3
