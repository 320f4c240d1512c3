// @example counter
class Invoice {
  static #next = 1;

  readonly serial = Invoice.#next++;
}

console.log(new Invoice().serial, new Invoice().serial);
// @prints 1 2

// @example two-sides
class Invoice {
  static readonly prefix = 'INV';
  total = 9800;
}

console.log(Invoice.prefix, new Invoice().total);
new Invoice().prefix;
// @error 2576 14-20
// @en Property 'prefix' does not exist on type 'Invoice'. Did you mean to access the static member 'Invoice.prefix' instead?
// @ja プロパティ 'prefix' は型 'Invoice' には存在しません。代わりに静的メンバー 'Invoice.prefix' にアクセスしようとしていましたか?
Invoice.total;
// @error 2339 8-13
// @en Property 'total' does not exist on type 'typeof Invoice'.
// @ja プロパティ 'total' は型 'typeof Invoice' に存在しません。
// @prints INV 9800

// @example factory
class Postcode {
  private constructor(readonly digits: string) {}

  static parse(text: string) {
    const digits = text.replace('-', '');
    if (!/^\d{7}$/.test(digits)) return undefined;
    return new Postcode(digits);
  }
}

const postcode = Postcode.parse('104-0061');
//    ^? const postcode: Postcode | undefined
console.log(postcode?.digits);
new Postcode('Ginza');
// @error 2673 0-21
// @en Constructor of class 'Postcode' is private and only accessible within the class declaration.
// @ja クラス 'Postcode' のコンストラクターはプライベートであり、クラス宣言内でのみアクセス可能です。
// @prints 1040061

// @example block
class Zone {
  static #fees = new Map<string, number>();

  static {
    for (const ward of ['Chiyoda', 'Chuo', 'Minato']) {
      Zone.#fees.set(ward, 300);
    }
  }

  readonly fee: number;

  constructor(ward: string) {
    this.fee = Zone.#fees.get(ward) ?? 800;
  }
}

console.log(new Zone('Chuo').fee, new Zone('Nerima').fee);
// @prints 300 800
