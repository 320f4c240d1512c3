// @example promise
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
  estimate(km: number): number {
    return 400 + km * 120;
  }
}

// @example several
interface Courier {
  quote(km: number): number;
}

type Chilled = { celsius: number };

class Van implements Courier, Chilled {
  celsius = 4;

  quote(km: number): number {
    return km <= 5 ? 2000 : 2800;
  }
}

console.log(new Van().quote(8));
// @prints 2800

// @example only-checks
interface Courier {
  chilled?: boolean;
  quote(km: number): number;
}

class Bicycle implements Courier {
  quote(km) {
// @error 7006 8-10
// @en Parameter 'km' implicitly has an 'any' type.
// @ja パラメーター 'km' の型は暗黙的に 'any' になります。
    return 400 + km * 120;
  }
}

console.log(new Bicycle().chilled);
// @error 2339 26-33
// @en Property 'chilled' does not exist on type 'Bicycle'.
// @ja プロパティ 'chilled' は型 'Bicycle' に存在しません。
// @prints undefined

// @example hidden
interface Courier {
  quote(km: number): number;
}

class Bicycle implements Courier {
  yenPerKm = 120;

  quote(km: number): number {
    return 400 + km * this.yenPerKm;
  }
}

const hire = (): Courier => new Bicycle();

console.log(hire().quote(3));
console.log(hire().yenPerKm);
// @error 2339 19-27
// @en Property 'yenPerKm' does not exist on type 'Courier'.
// @ja プロパティ 'yenPerKm' は型 'Courier' に存在しません。
// @prints 760
// @prints 120
