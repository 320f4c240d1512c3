// @example fails
interface Packer<out T> {
// @error 2636 17-22
// @en Type 'Packer<sub-T>' is not assignable to type 'Packer<super-T>' as implied by variance annotation.
// @en   Types of property 'pack' are incompatible.
// @en     Type '(item: sub-T) => void' is not assignable to type '(item: super-T) => void'.
// @en       Types of parameters 'item' and 'item' are incompatible.
// @en         Type 'super-T' is not assignable to type 'sub-T'.
// @ja 型 'Packer<sub-T>' は、差異注釈によって暗黙的に示されているように、型 'Packer<super-T>' に割り当てできません。
// @ja   プロパティ 'pack' の型に互換性がありません。
// @ja     型 '(item: sub-T) => void' を型 '(item: super-T) => void' に割り当てることはできません。
// @ja       パラメーター 'item' および 'item' は型に互換性がありません。
// @ja         型 'super-T' を型 'sub-T' に割り当てることはできません。
  pack: (item: T) => void;
}

// @example fixed
interface Packer<in T> {
  pack: (item: T) => void;
}
