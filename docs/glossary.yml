# The Japanese terms that Kata uses. textlint refuses the spellings listed under each.
version: 1
rules:
  - { expected: 型注釈, patterns: [型アノテーション] } # type annotation
  - { expected: 型アサーション, patterns: [型表明, 型キャスト] } # type assertion
  - { expected: 型エイリアス, patterns: [型別名, タイプエイリアス] } # type alias
  - { expected: 型パラメーター, patterns: [型変数] } # type parameter; a type argument is 型引数
  - { expected: 型ガード, patterns: [タイプガード] } # type guard; a type predicate is 型述語
  - { expected: 絞り込み, patterns: [ナローイング] } # narrowing
  - { expected: ユニオン型, patterns: [共用体型, 合併型] } # union
  - { expected: 判別可能なユニオン型, patterns: [タグ付きユニオン型, 判別共用体] } # discriminated union
  - { expected: 条件型, patterns: [条件付き型, コンディショナル型] } # conditional type
  - { expected: マップ型, patterns: [マップド型] } # mapped type
  - { expected: 列挙型, patterns: [イーナム, 列挙体] } # enum
  - { expected: 構造的型付け, patterns: [構造型付け] } # structural typing
  - { expected: 余剰プロパティチェック, patterns: [過剰プロパティチェック] } # excess property check
  - { expected: ジェネリクス, patterns: [ジェネリックス, 総称型] } # generics
  - { expected: インターフェース, patterns: [インタフェース, インターフェイス] } # interface
  - { expected: シグネチャ, patterns: [シグニチャ, シグネチャー] } # signature
  - { expected: プロパティ, patterns: [プロパティー] } # property
  - { expected: 戻り値, patterns: [返り値, 返値] } # return value
  - { expected: 残余引数, patterns: [レスト引数] } # rest parameter
  - { expected: 実行時, patterns: [ランタイム時] } # at run time
  - { expected: デフォルト, patterns: [既定] } # default
  - { expected: 練習問題, patterns: [演習] } # exercise
  - { expected: 配達料, patterns: [送料] } # delivery fee
  - { expected: 配達, patterns: [配送] } # delivery
  - { expected: ネスト, patterns: [入れ子] } # nesting
  # A word that ends in -er or -or takes the long vowel.
  - expected: $1ー
    pattern: /(コンパイラ|トランスパイラ|コンストラクタ|パラメータ|デコレータ|イテレータ|ジェネレータ|アクセサ|ゲッタ|セッタ|メンバ|ブラウザ|サーバ|エディタ|ユーザ|クロージャ|ハンドラ|ファクトリ)(?!ー)/
