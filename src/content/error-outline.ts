/**
 * The errors that have a page, by topic. Each key is an address under /errors and a folder under
 * src/content/errors. Its row is the English title, the Japanese title and the lesson on its subject.
 */
export const ERROR_OUTLINE = {
  syntax: {
    '1002': ['A string is never closed', '文字列が閉じられていません', 'start/reading-errors'],
    '1003': ['A name is missing', '名前が書かれていません', 'start/reading-errors'],
    '1005': [
      'A bracket, comma or other sign is missing',
      '括弧やカンマなどの記号が足りません',
      'start/reading-errors',
    ],
    '1109': ['A value is missing', '値が書かれていません', 'start/reading-errors'],
    '1127': [
      'A character cannot be used in code',
      'コードに使えない文字があります',
      'start/reading-errors',
    ],
    '1128': [
      'A statement cannot start with this',
      '文の先頭に書けないものがあります',
      'start/reading-errors',
    ],
    '1294': [
      'This syntax cannot simply be erased',
      'この構文は消すだけでは済みません',
      'enums/alternatives',
    ],
    '1308': [
      'await is in a function that is not async',
      'async でない関数の中に await があります',
      'async/promises',
    ],
    '8010': [
      'A JavaScript file has a type annotation',
      'JavaScript ファイルに型注釈があります',
      'tooling/jsdoc',
    ],
  },
  names: {
    '2300': ['A name is declared twice', '同じ名前が 2 回宣言されています', 'interfaces/shapes'],
    '2304': ['A name is not declared', '名前が宣言されていません', 'start/reading-errors'],
    '2448': [
      'A variable is used above its declaration',
      '変数が宣言より前で使われています',
      'functions/closures',
    ],
    '2451': [
      'A let or const is declared again',
      'let や const が再宣言されています',
      'tooling/scripts-and-commonjs',
    ],
    '2552': ['A name is misspelt', '名前のつづりが違います', 'start/reading-errors'],
    '2578': [
      'An expected error did not happen',
      '期待したエラーが起きていません',
      'type-level/testing-types',
    ],
    '2588': ['A constant is assigned again', '定数に再代入しています', 'basics/annotations'],
    '2693': ['A type is used as a value', '型を値として使っています', 'type-level/typeof'],
    '2749': ['A value is used as a type', '値を型として使っています', 'type-level/typeof'],
    '6133': [
      'Something is declared and never used',
      '宣言したものが使われていません',
      'tooling/tsconfig',
    ],
  },
  assigning: {
    '1360': [
      'A value fails its satisfies check',
      '値が satisfies のチェックに通りません',
      'basics/satisfies',
    ],
    '2322': ['A value has the wrong type', '値の型が合っていません', 'start/reading-errors'],
    '2352': ['An assertion cannot be true', '成り立たない型アサーションです', 'basics/satisfies'],
    '2353': [
      'An object literal has an extra property',
      'オブジェクトリテラルに余分なプロパティがあります',
      'interfaces/excess-properties',
    ],
    '2362': [
      'The left side of a calculation is not a number',
      '計算の左辺が数値ではありません',
      'basics/annotations',
    ],
    '2363': [
      'The right side of a calculation is not a number',
      '計算の右辺が数値ではありません',
      'basics/annotations',
    ],
    '2365': [
      'An operator does not work on these two types',
      'この 2 つの型には演算子を使えません',
      'unions/narrowing',
    ],
    '2367': [
      'A comparison always has the same result',
      '比較の結果がいつも同じです',
      'basics/literal-types',
    ],
    '2412': [
      'An optional property is set to undefined',
      '省略可能なプロパティに undefined を代入しています',
      'functions/options-objects',
    ],
    '2559': [
      'Two types have no property in common',
      '2 つの型に共通のプロパティがありません',
      'interfaces/excess-properties',
    ],
    '2561': [
      'A property in an object literal is misspelt',
      'オブジェクトリテラルのプロパティ名が違います',
      'interfaces/excess-properties',
    ],
    '2739': [
      'Several required properties are missing',
      '必須のプロパティがいくつか足りません',
      'basics/object-types',
    ],
    '2740': [
      'Many properties are missing',
      '多数のプロパティが足りません',
      'basics/arrays-and-tuples',
    ],
    '2741': [
      'A required property is missing',
      '必須のプロパティが足りません',
      'basics/object-types',
    ],
    '2820': [
      'A string is nearly one of those allowed',
      '文字列が候補とわずかに違います',
      'basics/literal-types',
    ],
    '4104': [
      'A readonly array is given where a mutable one is needed',
      'readonly の配列を変更可能な配列に代入しています',
      'basics/arrays-and-tuples',
    ],
  },
  missing: {
    '2454': [
      'A variable may not have a value yet',
      '変数にまだ値が入っていないかもしれません',
      'unions/control-flow',
    ],
    '2531': [
      'The result of an expression may be null',
      '式の結果が null かもしれません',
      'basics/null-and-undefined',
    ],
    '2532': [
      'The result of an expression may be undefined',
      '式の結果が undefined かもしれません',
      'basics/null-and-undefined',
    ],
    '2571': [
      'The result of an expression is unknown',
      '式の結果が unknown 型です',
      'basics/special-types',
    ],
    '2722': [
      'A function may be undefined',
      '関数が undefined かもしれません',
      'functions/options-objects',
    ],
    '18046': ['A value is unknown', '値が unknown 型です', 'basics/special-types'],
    '18047': ['A value may be null', '値が null かもしれません', 'basics/null-and-undefined'],
    '18048': [
      'A value may be undefined',
      '値が undefined かもしれません',
      'basics/null-and-undefined',
    ],
  },
  properties: {
    '2339': [
      'A property does not exist on this type',
      'その型にないプロパティです',
      'basics/object-types',
    ],
    '2411': [
      'A property does not fit the index signature',
      'プロパティがインデックスシグネチャに合いません',
      'interfaces/index-signatures',
    ],
    '2430': [
      'An interface contradicts the one that it extends',
      'インターフェースが継承元と矛盾しています',
      'interfaces/extending',
    ],
    '2488': ['A value cannot be looped over', '反復できない値です', 'generics/iterators'],
    '2493': [
      'A tuple has no element at this index',
      'タプルにその位置の要素がありません',
      'basics/arrays-and-tuples',
    ],
    '2538': [
      'This value cannot be a key',
      'この値はキーに使えません',
      'interfaces/index-signatures',
    ],
    '2540': [
      'A readonly property is assigned',
      '読み取り専用のプロパティに代入しています',
      'basics/object-types',
    ],
    '2542': [
      'An element of a readonly collection is assigned',
      '読み取り専用の配列や辞書に書き込んでいます',
      'basics/arrays-and-tuples',
    ],
    '2550': [
      'A method is newer than the chosen library',
      'メソッドが lib の設定より新しいものです',
      'tooling/tsconfig',
    ],
    '2551': [
      'A property name is misspelt',
      'プロパティ名のつづりが違います',
      'start/what-is-typescript',
    ],
    '2717': [
      'Merged declarations disagree about a property',
      'マージされる宣言でプロパティの型が食い違っています',
      'tooling/augmenting',
    ],
    '2790': [
      'A required property is deleted',
      '必須のプロパティを削除しています',
      'basics/object-types',
    ],
    '2850': ['A value cannot be disposed of', '後始末のできない値です', 'async/cancelling'],
    '4111': [
      'A dictionary is read with a dot',
      '辞書をドットで読んでいます',
      'interfaces/index-signatures',
    ],
  },
  functions: {
    '1016': [
      'A required parameter follows an optional one',
      '省略可能な引数の後ろに必須の引数があります',
      'functions/function-types',
    ],
    '1064': [
      "An async function's return type is not a promise",
      'async 関数の戻り値の型が Promise ではありません',
      'async/promises',
    ],
    '2345': ['An argument has the wrong type', '引数の型が合っていません', 'basics/annotations'],
    '2349': [
      'Something that is not a function is called',
      '関数でないものを呼び出しています',
      'functions/function-types',
    ],
    '2355': ['A function returns nothing', '関数が値を返していません', 'functions/function-types'],
    '2366': [
      'A function can end without returning',
      '値を返さずに終わる経路があります',
      'unions/discriminated',
    ],
    '2391': ['A function has no body', '関数の本体がありません', 'functions/overloads'],
    '2393': ['A function has two bodies', '関数の本体が 2 つあります', 'functions/overloads'],
    '2394': [
      'An overload does not fit its implementation',
      'オーバーロードが実装と合っていません',
      'functions/overloads',
    ],
    '2534': [
      'A never function can return',
      '戻り値が never の関数が末尾に到達します',
      'unions/control-flow',
    ],
    '2554': [
      'A call has too few or too many arguments',
      '引数の数が合っていません',
      'functions/function-types',
    ],
    '2556': [
      'An array of unknown length is spread into a call',
      '長さの分からない配列を引数に展開しています',
      'basics/arrays-and-tuples',
    ],
    '2684': [
      'A function is called with the wrong this',
      '関数が正しくない this で呼ばれています',
      'functions/this',
    ],
    '2769': [
      'No overload fits the arguments',
      'どのオーバーロードにも引数が合いません',
      'functions/overloads',
    ],
    '2774': [
      'A function is tested and not called',
      '関数を呼ばずに条件にしています',
      'unions/narrowing',
    ],
    '2775': [
      'An assertion function needs a declared type',
      'アサーション関数には型の宣言が必要です',
      'unions/predicates',
    ],
    '2801': ['A promise is used as a condition', 'Promise を条件に使っています', 'async/promises'],
  },
  implicit: {
    '2683': ['this has no known type', 'this の型が分かりません', 'functions/this'],
    '7005': [
      "A variable's type cannot be worked out",
      '変数の型を決められません',
      'basics/arrays-and-tuples',
    ],
    '7006': ['A parameter has no type', '引数に型がありません', 'basics/annotations'],
    '7008': ['A member has no type', 'メンバーに型がありません', 'classes/fields'],
    '7023': [
      'A recursive function needs a return type',
      '再帰する関数に戻り値の型が必要です',
      'functions/function-types',
    ],
    '7031': [
      'A destructured parameter has no type',
      '分割代入の引数に型がありません',
      'functions/options-objects',
    ],
    '7034': ['A variable needs an annotation', '変数に型注釈が必要です', 'basics/annotations'],
    '7053': [
      'An object is indexed by a key that it may not have',
      'オブジェクトにないかもしれないキーで読んでいます',
      'interfaces/string-keys',
    ],
  },
  classes: {
    '1241': [
      'A method decorator has the wrong signature',
      'メソッドデコレーターのシグネチャが合いません',
      'classes/decorators',
    ],
    '1270': [
      'A decorator returns the wrong thing',
      'デコレーターの戻り値が合いません',
      'classes/decorators',
    ],
    '2341': [
      'A private member is used outside its class',
      'private のメンバーをクラスの外で使っています',
      'classes/visibility',
    ],
    '2348': ['A class is called without new', 'クラスを new なしで呼んでいます', 'classes/fields'],
    '2351': [
      'new is used on something that is not a class',
      'クラスでないものに new を使っています',
      'functions/signatures',
    ],
    '2377': [
      "A subclass's constructor does not call super",
      'サブクラスのコンストラクターが super を呼んでいません',
      'classes/inheritance',
    ],
    '2415': [
      'A subclass conflicts with its base class',
      'サブクラスが基底クラスと衝突しています',
      'classes/inheritance',
    ],
    '2416': [
      'A member does not fit the one that it replaces',
      'メンバーの型が継承元と合っていません',
      'classes/inheritance',
    ],
    '2420': [
      'A class lacks something that its interface requires',
      'クラスがインターフェースの要求を満たしていません',
      'interfaces/implements',
    ],
    '2445': [
      'A protected member is used from outside',
      'protected のメンバーを外から使っています',
      'classes/inheritance',
    ],
    '2511': [
      'An abstract class is instantiated',
      '抽象クラスをインスタンス化しています',
      'classes/abstract-classes',
    ],
    '2515': [
      'An abstract member is not implemented',
      '抽象メンバーが実装されていません',
      'classes/abstract-classes',
    ],
    '2564': [
      'A field may never be set',
      'フィールドが設定されないかもしれません',
      'classes/fields',
    ],
    '2576': [
      'A static member is read from an instance',
      '静的メンバーをインスタンスから読んでいます',
      'classes/static-members',
    ],
    '2673': [
      'A private constructor is called from outside',
      'private のコンストラクターを外から呼んでいます',
      'classes/static-members',
    ],
    '2715': [
      'A constructor reads an abstract property',
      'コンストラクターで抽象プロパティを読んでいます',
      'classes/abstract-classes',
    ],
    '2729': [
      'A field is read before it is set',
      'フィールドを設定前に読んでいます',
      'classes/fields',
    ],
    '4113': [
      'override has nothing to override',
      'override する相手がありません',
      'classes/inheritance',
    ],
    '4114': [
      'An override is not marked',
      'オーバーライドに override が付いていません',
      'classes/inheritance',
    ],
    '17009': [
      'this is used before super',
      'super より前に this を使っています',
      'classes/inheritance',
    ],
    '18013': [
      'A #private member is used outside its class',
      '# 付きのメンバーをクラスの外で使っています',
      'classes/visibility',
    ],
  },
  generics: {
    '2302': [
      "A static member uses the class's type parameter",
      '静的メンバーがクラスの型パラメーターを使っています',
      'generics/classes',
    ],
    '2314': [
      'A generic type is missing its type arguments',
      'ジェネリック型に型引数がありません',
      'generics/collections',
    ],
    '2344': [
      'A type argument breaks its constraint',
      '型引数が制約を満たしていません',
      'generics/constraints',
    ],
    '2456': [
      'A type alias is defined by itself',
      '型エイリアスが自分自身で定義されています',
      'type-level/recursive',
    ],
    '2475': [
      'A const enum is used as an object',
      'const enum をオブジェクトとして使っています',
      'enums/const-and-ambient',
    ],
    '2536': [
      'A type parameter is not known to be a key',
      '型パラメーターがキーだと分かりません',
      'generics/keyof',
    ],
    '2589': ['A recursive type goes too deep', '再帰的な型が深すぎます', 'type-level/recursive'],
    '2636': [
      'A variance annotation is not true',
      '変性の注釈が実際と合っていません',
      'generics/variance',
    ],
  },
  modules: {
    '1192': [
      'A module has no default export',
      'モジュールにデフォルトエクスポートがありません',
      'tooling/modules',
    ],
    '1205': [
      'A type is re-exported without type',
      '型を type なしで再エクスポートしています',
      'tooling/transpilers',
    ],
    '1484': [
      'A type is imported without type',
      '型を type なしでインポートしています',
      'tooling/modules',
    ],
    '2305': [
      'A module does not export this name',
      'モジュールがその名前をエクスポートしていません',
      'tooling/modules',
    ],
    '2307': ['A module cannot be found', 'モジュールが見つかりません', 'tooling/modules'],
    '2459': [
      'A name is declared but not exported',
      '宣言はありますがエクスポートされていません',
      'tooling/modules',
    ],
    '2584': [
      'A browser global has no types',
      'ブラウザーのグローバルな名前に型がありません',
      'tooling/whole-tsconfig',
    ],
    '2591': [
      'A Node.js global has no types',
      'Node.js のグローバルな名前に型がありません',
      'tooling/declarations',
    ],
    '2613': [
      'A named export is imported without braces',
      '名前付きエクスポートを波括弧なしでインポートしています',
      'tooling/modules',
    ],
    '2614': [
      'A default export is imported with braces',
      'デフォルトエクスポートを波括弧付きでインポートしています',
      'tooling/modules',
    ],
    '2686': [
      "A library's global is used inside a module",
      'モジュールの中でライブラリのグローバル変数を使っています',
      'tooling/declarations',
    ],
    '2835': [
      'An import needs its file extension',
      'インポートに拡張子が必要です',
      'tooling/modules',
    ],
    '5023': [
      'A compiler option does not exist',
      '存在しないコンパイラーオプションです',
      'tooling/whole-tsconfig',
    ],
    '7016': [
      'A JavaScript module has no types',
      'JavaScript のモジュールに型がありません',
      'tooling/declarations',
    ],
  },
  angular: {
    NG8001: ['An element is not known', '不明な要素です', 'angular/components'],
    NG8002: [
      'A bound property is not known',
      'バインド先のプロパティがありません',
      'angular/inputs-and-outputs',
    ],
    NG8004: ['A pipe is not known', '不明なパイプです', 'i18n/loading'],
    NG8008: [
      'A required input is not given',
      '必須の入力が渡されていません',
      'angular/inputs-and-outputs',
    ],
    NG5002: [
      'A template cannot be parsed',
      'テンプレートの構文が正しくありません',
      'angular/components',
    ],
    NG8109: [
      'A signal is shown without being called',
      'シグナルを呼ばずに表示しています',
      'runtime/angular',
    ],
    NG2003: [
      'A constructor parameter cannot be injected',
      'コンストラクターの引数を注入できません',
      'angular/injection',
    ],
    NG0201: [
      'Nothing provides a dependency',
      '依存を提供するプロバイダーがありません',
      'angular/injection',
    ],
    NG0203: [
      'inject is called too late',
      'inject を呼ぶタイミングが遅すぎます',
      'angular/injection',
    ],
    NG0100: [
      'A value changed while the page was being drawn',
      '描画の途中で値が変わりました',
      'runtime/angular',
    ],
    NG8117: [
      'A method is shown without being called',
      'メソッドを呼ばずに表示しています',
      'angular/components',
    ],
    NG2027: [
      'Two ways of animating are mixed',
      '2 つのアニメーション方式を混ぜています',
      'animations/without-the-package',
    ],
  },
} as const;

/** The codes that have a page, such as `2322` and `NG8002`. */
export const ERROR_IDS: ReadonlySet<string> = new Set(
  Object.values(ERROR_OUTLINE).flatMap(Object.keys),
);
