// @example fails
interface Courier {
  quote(km: number): number;
}
class Bicycle implements Courier {
// @error 2420 6-13
// @en Class 'Bicycle' incorrectly implements interface 'Courier'.
// @en   Property 'quote' is missing in type 'Bicycle' but required in type 'Courier'.
// @ja クラス 'Bicycle' はインターフェイス 'Courier' を正しく実装していません。
// @ja   プロパティ 'quote' は型 'Bicycle' にありませんが、型 'Courier' では必須です。
// @related 2
// @en 'quote' is declared here.
// @ja 'quote' はここで宣言されています。
  price(km: number): number {
    return km * 80;
  }
}

// @example fixed
interface Courier {
  quote(km: number): number;
}
class Bicycle implements Courier {
  quote(km: number): number {
    return km * 80;
  }
}
console.log(new Bicycle().quote(3));
// @prints 240
