/** Each chapter's title in both languages, and its other spellings. Only one language file is ever loaded. */
export const CHAPTER_NAMES = {
  start: ['Getting started', 'はじめに'],
  basics: ['Basics', '型の基本'],
  functions: ['Functions', '関数'],
  classes: ['Classes', 'クラス'],
  interfaces: ['Interfaces', 'インターフェース', 'インタフェース', 'インターフェイス'],
  generics: ['Generics', 'ジェネリクス', 'ジェネリックス', '総称型'],
  enums: ['Enums', '列挙型', '列挙体', 'イーナム'],
  unions: ['Unions', 'ユニオン型'],
  'type-level': ['Types from types', '型から型を作る'],
  runtime: ['At run time', '実行時の世界'],
  tooling: ['Tooling', 'ツールと設定'],
  async: ['Async code and errors', '非同期処理とエラー'],
  angular: ['Angular', 'Angular 入門', 'アンギュラー'],
  animations: ['Animations', 'アニメーション'],
  i18n: ['Translation', '多言語対応', 'i18n', '国際化', '翻訳'],
  projects: ['Projects', 'プロジェクト'],
} as const;
