// @example inlined
const enum Tax {
  Takeaway = 8,
  Served = 10,
}

console.log((1000 * Tax.Takeaway) / 100);
// @prints 80
// @emits console.log((1000 * 8 /* Tax.Takeaway */) / 100);
// @emits export {};

// @example no-object
const enum Tax {
  Takeaway = 8,
  Served = 10,
}

console.log(Object.keys(Tax));
// @error 2475 24-27
// @en 'const' enums can only be used in property or index access expressions or the right hand side of an import declaration or export assignment or type query.
// @ja 'const' 列挙型は、プロパティまたはインデックスのアクセス式、インポート宣言またはエクスポートの代入の右辺、型のクエリにのみ使用できます。
// @throws ReferenceError: Tax is not defined

// @example ambient
declare enum Paper {
  Narrow = 58,
  Wide = 80,
}

console.log(Paper.Wide);
// @throws ReferenceError: Paper is not defined
// @emits console.log(Paper.Wide);
// @emits export {};

// @example ambient-const
declare const enum Paper {
  Narrow = 58,
  Wide = 80,
}

console.log(Paper.Wide);
// @prints 80
// @emits console.log(80 /* Paper.Wide */);
// @emits export {};
