// @example fails
const enum Size {
  Small = 'small',
  Large = 'large',
}
console.log(Object.values(Size));
// @error 2475 26-30
// @en 'const' enums can only be used in property or index access expressions or the right hand side of an import declaration or export assignment or type query.
// @ja 'const' 列挙型は、プロパティまたはインデックスのアクセス式、インポート宣言またはエクスポートの代入の右辺、型のクエリにのみ使用できます。
// @throws ReferenceError: Size is not defined

// @example fixed
enum Size {
  Small = 'small',
  Large = 'large',
}
console.log(Object.values(Size));
// @prints [ 'small', 'large' ]
