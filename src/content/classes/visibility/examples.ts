// @example three-levels
class Dish {
  name = 'Soba';
  protected cost = 300;
  private supplier = 'Toyosu';
}

class Special extends Dish {
  price() {
    return this.cost * 3;
  }
}

const special = new Special();
console.log(special.name, special.price());
special.cost;
// @error 2445 8-12
// @en Property 'cost' is protected and only accessible within class 'Dish' and its subclasses.
// @ja プロパティ 'cost' は保護されているため、クラス 'Dish' とそのサブクラス内でのみアクセスできます。
special.supplier;
// @error 2341 8-16
// @en Property 'supplier' is private and only accessible within class 'Dish'.
// @ja プロパティ 'supplier' はプライベートで、クラス 'Dish' 内でのみアクセスできます。
// @prints Soba 900

// @example look-alike
class GiftCard {
  private yen = 3000;
}

class Invoice {
  private yen = 3000;
}

const card: GiftCard = new Invoice();
// @error 2322 6-10
// @en Type 'Invoice' is not assignable to type 'GiftCard'.
// @en   Types have separate declarations of a private property 'yen'.
// @ja 型 'Invoice' を型 'GiftCard' に割り当てることはできません。
// @ja   複数の型に、プライベート プロパティ 'yen' の異なる宣言が含まれています。

// @example soft-and-hard
class Dish {
  name = 'Soba';
  private cost = 300;
  #margin = 680;

  price() {
    return this.cost + this.#margin;
  }
}

const dish = new Dish();
console.log(dish.price());
console.log(dish['cost']);
console.log(JSON.stringify(dish));
// @prints 980
// @prints 300
// @prints {"name":"Soba","cost":300}

// @example readonly
class Recipe {
  readonly steps: string[] = ['Boil'];
  readonly allergens: readonly string[] = ['Buckwheat'];
}

const recipe = new Recipe();
recipe.steps.push('Rinse');
recipe.steps = [];
// @error 2540 7-12
// @en Cannot assign to 'steps' because it is a read-only property.
// @ja 読み取り専用プロパティであるため、'steps' に代入することはできません。
recipe.allergens.pop();
// @error 2339 17-20
// @en Property 'pop' does not exist on type 'readonly string[]'.
// @ja プロパティ 'pop' は型 'readonly string[]' に存在しません。
