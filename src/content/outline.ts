/**
 * The course in reading order: each chapter's lessons, by address, with their English and Japanese
 * titles. An address never changes, so it need not start with the chapter that lists it.
 */
export const OUTLINE = {
  basics: {
    'basics/annotations': ['Annotations and inference', '型注釈と型推論'],
    'basics/arrays-and-tuples': ['Arrays and tuples', '配列とタプル'],
    'basics/special-types': ['any, unknown, never and void', 'any、unknown、never、void'],
    'basics/null-and-undefined': ['null and undefined', 'null と undefined'],
    'basics/literal-types': ['Literal types and as const', 'リテラル型と as const'],
    'basics/satisfies': ['Assertions and satisfies', '型アサーションと satisfies'],
  },
  functions: {
    'functions/function-types': ['Function types and parameters', '関数の型と引数'],
    'functions/overloads': ['Overloads', 'オーバーロード'],
    'functions/signatures': [
      'Call and construct signatures',
      '呼び出しシグネチャとコンストラクトシグネチャ',
    ],
    'functions/this': ['this parameters and arrows', 'this 引数とアロー関数'],
    'functions/closures': ['Closures, recursion and references', 'クロージャー、再帰、参照'],
    'functions/compatibility': ['Function compatibility', '関数の互換性'],
  },
  classes: {
    'classes/fields': ['Fields and parameter properties', 'フィールドとパラメータープロパティ'],
    'classes/visibility': ['Visibility and readonly', 'アクセス修飾子と readonly'],
    'classes/accessors': ['Accessors', 'アクセサー'],
    'classes/static-members': ['Static members and factories', '静的メンバーとファクトリー'],
    'classes/inheritance': ['Inheritance and override', '継承と override'],
    'classes/abstract-classes': ['Abstract classes', '抽象クラス'],
    'classes/this-types': ['this types', 'this 型'],
    'classes/mixins': ['Mixins', 'ミックスイン'],
    'classes/decorators': ['Decorators', 'デコレーター'],
  },
  interfaces: {
    'interfaces/shapes': ['Describing shapes', 'オブジェクトの形を表す'],
    'interfaces/structural-typing': ['Structural typing', '構造的型付け'],
    'interfaces/excess-properties': ['Excess property checks', '余剰プロパティチェック'],
    'interfaces/index-signatures': ['Index signatures', 'インデックスシグネチャ'],
    'interfaces/extending': ['Extending and merging', '拡張と宣言のマージ'],
    'interfaces/implements': ['implements and encapsulation', 'implements とカプセル化'],
  },
  generics: {
    'generics/functions': ['Generic functions', 'ジェネリック関数'],
    'generics/classes': ['Generic classes', 'ジェネリッククラス'],
    'generics/constraints': ['Constraints', '型パラメーターの制約'],
    'generics/keyof': ['keyof and indexed access', 'keyof とインデックスアクセス型'],
    'generics/collections': [
      'Generic interfaces, Map, Set and Promise',
      'ジェネリックな型と Map、Set、Promise',
    ],
    'generics/iterators': ['Iterators and generators', 'イテレーターとジェネレーター'],
    'generics/composition': ['Inference through composition', '関数の合成と型推論'],
  },
  enums: {
    'enums/numeric': ['Numeric enums', '数値列挙型'],
    'enums/strings': ['String enums', '文字列列挙型'],
    'enums/members': ['Members as types', '型としてのメンバー'],
    'enums/bit-flags': ['Bit flags', 'ビットフラグ'],
    'enums/const-and-ambient': ['const and ambient enums', 'const enum とアンビエント列挙型'],
    'enums/alternatives': ['Enums, unions or as const', '列挙型、ユニオン型、as const の使い分け'],
  },
  unions: {
    'unions/union-types': ['Union types', 'ユニオン型の基本'],
    'unions/intersections': ['Intersections', 'インターセクション型'],
    'unions/narrowing': ['Narrowing', '型の絞り込み'],
    'unions/predicates': ['Type predicates', '型述語'],
    'unions/discriminated': ['Discriminated unions', '判別可能なユニオン型'],
  },
  'type-level': {
    'type-level/typeof': ['typeof and lookup types', 'typeof とルックアップ型'],
    'type-level/mapped': ['Mapped types', 'マップ型'],
    'type-level/conditional': ['Conditional types and infer', '条件型と infer'],
    'type-level/template-literals': ['Template literal types', 'テンプレートリテラル型'],
    'type-level/utilities': ['The utility types', 'ユーティリティ型'],
    'type-level/recursive': ['Recursive types', '再帰的な型'],
    'type-level/brands': ['Branded types', 'ブランド型'],
  },
  runtime: {
    'runtime/prototypes': ['Prototypes under classes', 'クラスを支えるプロトタイプ'],
    'runtime/symbols': ['Symbols', 'シンボル'],
    'runtime/freezing': [
      'Sealing, freezing and listing keys',
      'オブジェクトの封印、凍結、キーの列挙',
    ],
    'runtime/dom': ['Typing the DOM', 'DOM の型'],
    'runtime/form-data': ['Files and FormData', 'ファイルと FormData'],
    'runtime/angular': ['Angular for React and Vue users', 'React・Vue 経験者のための Angular'],
  },
  tooling: {
    'tooling/transpilers': ['What a transpiler does', 'トランスパイラーの仕事'],
    'tooling/tsconfig': ['tsconfig and the strict flags', 'tsconfig と strict フラグ'],
    'tooling/modules': ['Modules and resolution', 'モジュールとその解決'],
    'tooling/declarations': ['Declarations, @types and Node', '型定義、@types、Node.js'],
  },
} as const;
