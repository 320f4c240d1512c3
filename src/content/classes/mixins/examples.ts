// @example class-factory
type Priced = new (...args: any[]) => { price(): number };

function Chilled<Base extends Priced>(base: Base) {
  return class extends base {
    celsius = 4;
    override price() {
      return super.price() + 800;
    }
  };
}

class Platter {
  constructor(readonly trays: number) {}
  price() {
    return this.trays * 4800;
  }
}

const sushi = new (Chilled(Platter))(2);
console.log(sushi.trays, sushi.celsius, sushi.price());
// @prints 2 4 10400

// @example constrained
type Named = new (...args: any[]) => { name: string };

function Labelled<Base extends Named>(base: Base) {
  return class extends base {
    label() {
      return this.name.toUpperCase();
    }
  };
}

class Napkin {
  colour = 'white';
}

Labelled(Napkin);
// @error 2345 9-15
// @en Argument of type 'typeof Napkin' is not assignable to parameter of type 'Named'.
// @en   Property 'name' is missing in type 'Napkin' but required in type '{ name: string; }'.
// @ja 型 'typeof Napkin' の引数を型 'Named' のパラメーターに割り当てることはできません。
// @ja   プロパティ 'name' は型 'Napkin' にありませんが、型 '{ name: string; }' では必須です。
// @related 1
// @en 'name' is declared here.
// @ja 'name' はここで宣言されています。

// @example copied
class Chilled {
  fee = 800;
  warning() {
    return 'Keep cold';
  }
}

class Platter {}
interface Platter extends Chilled {}

const methods = Object.getOwnPropertyDescriptors(Chilled.prototype);
for (const [name, method] of Object.entries(methods)) {
  if (name === 'constructor') continue;
  Object.defineProperty(Platter.prototype, name, method);
}

const platter = new Platter();
console.log(platter.warning(), platter.fee);
// @prints Keep cold undefined
