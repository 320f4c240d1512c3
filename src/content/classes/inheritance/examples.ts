// @example platter
class Dish {
  constructor(protected yen: number) {}
  price() {
    return this.yen;
  }
}

class Platter extends Dish {
  constructor(yen: number, private deposit: number) {
    super(yen);
  }
  override price() {
    return super.price() + this.deposit;
  }
}

const order: Dish[] = [new Dish(980), new Platter(4800, 500)];
for (const dish of order) console.log(dish.price());
// @prints 980
// @prints 5300

// @example narrowed
class Dish {
  yen = 980;
}

class Platter extends Dish {
  deposit = 500;
}

function refund(dish: Dish): number {
  return dish instanceof Platter ? dish.deposit : 0;
}

console.log(refund(new Platter()), refund(new Dish()));
// @prints 500 0

// @example incompatible
class Dish {
  price() {
    return 980;
  }
}

class Sashimi extends Dish {
  override price() {
// @error 2416 11-16
// @en Property 'price' in type 'Sashimi' is not assignable to the same property in base type 'Dish'.
// @en   Type '() => string' is not assignable to type '() => number'.
// @en     Type 'string' is not assignable to type 'number'.
// @ja 型 'Sashimi' のプロパティ 'price' を基本データ型 'Dish' の同じプロパティに割り当てることはできません。
// @ja   型 '() => string' を型 '() => number' に割り当てることはできません。
// @ja     型 'string' を型 'number' に割り当てることはできません。
    return 'Market price';
  }
}

// @example narrower-parameter
class Dish {
  label(table: string | number) {
    return `Table ${table}`;
  }
}

class Platter extends Dish {
  override label(table: string) {
    return `Table ${table.toUpperCase()}`;
  }
}

const dish: Dish = new Platter();
dish.label(4);
// @throws TypeError: table.toUpperCase is not a function

// @example renamed
class Dish {
  price() {
    return 4800;
  }
}

class Platter extends Dish {
  override cost() {
// @error 4113 11-15
// @en This member cannot have an 'override' modifier because it is not declared in the base class 'Dish'.
// @ja このメンバーは、基底クラス 'Dish' で宣言されていないため、'override' 修飾子を指定することはできません。
    return 5300;
  }
}

console.log(new Platter().price());
// @prints 4800

// @example implicit noImplicitOverride=true
class Dish {
  label = 'Contains egg';
}

class Platter extends Dish {
  label = 'Serves six';
// @error 4114 2-7
// @en This member must have an 'override' modifier because it overrides a member in the base class 'Dish'.
// @ja このメンバーは、基底クラス 'Dish' のメンバーをオーバーライドするため、'override' 修飾子を指定する必要があります。
}
