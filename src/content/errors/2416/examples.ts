// @example fails
class Courier {
  quote(km: number): number {
    return km * 120;
  }
}
class ChilledVan extends Courier {
  override quote(km: number, ice: number): number {
// @error 2416 11-16
// @en Property 'quote' in type 'ChilledVan' is not assignable to the same property in base type 'Courier'.
// @en   Type '(km: number, ice: number) => number' is not assignable to type '(km: number) => number'.
// @en     Target signature provides too few arguments. Expected 2 or more, but got 1.
// @ja 型 'ChilledVan' のプロパティ 'quote' を基本データ型 'Courier' の同じプロパティに割り当てることはできません。
// @ja   型 '(km: number, ice: number) => number' を型 '(km: number) => number' に割り当てることはできません。
// @ja     ターゲット署名の引数が少なすぎます。2 以上が必要ですが、1 でした。
    return km * 120 + ice;
  }
}
const courier: Courier = new ChilledVan();
// @error 2322 6-13
// @en Type 'ChilledVan' is not assignable to type 'Courier'.
// @en   Types of property 'quote' are incompatible.
// @en     Type '(km: number, ice: number) => number' is not assignable to type '(km: number) => number'.
// @en       Target signature provides too few arguments. Expected 2 or more, but got 1.
// @ja 型 'ChilledVan' を型 'Courier' に割り当てることはできません。
// @ja   プロパティ 'quote' の型に互換性がありません。
// @ja     型 '(km: number, ice: number) => number' を型 '(km: number) => number' に割り当てることはできません。
// @ja       ターゲット署名の引数が少なすぎます。2 以上が必要ですが、1 でした。
console.log(courier.quote(5));
// @prints NaN

// @example fixed
class Courier {
  quote(km: number): number {
    return km * 120;
  }
}
class ChilledVan extends Courier {
  override quote(km: number, ice = 200): number {
    return km * 120 + ice;
  }
}
const courier: Courier = new ChilledVan();
console.log(courier.quote(5));
// @prints 800
