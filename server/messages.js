const ENGLISH = {
  help: `Serves Kata, the TypeScript course.

Usage: kata [--port N] [--host H]

  --port N   The port to listen on (default 4200; 0 picks a free one)
  --host H   The address to listen on (default 127.0.0.1, this computer only;
             0.0.0.0 lets others on your network in)
  --help     Show this text`,
  running: 'Kata is running at %s (Ctrl+C stops it)',
  progress: `Browsers keep progress separately for each address, port included.
Use the same one every time, or export progress before it changes and import it afterwards.`,
  badArguments: 'Could not understand "%s". See kata --help.',
  badPort: '--port needs a whole number from 0 to 65535, not "%s".',
  portTaken: 'Port %s is already in use. Choose another with --port.',
  cannotListen: 'Could not listen on %s (%s). Check --host and --port.',
  notBuilt: 'This copy of Kata has not been built. Run "npm run build" in %s.',
};

/** @type {typeof ENGLISH} */
const JAPANESE = {
  help: `TypeScript 教材の Kata を配信します。

使い方: kata [--port N] [--host H]

  --port N   待ち受けるポート（デフォルトは 4200。0 なら空いているポート）
  --host H   待ち受けるアドレス（デフォルトは 127.0.0.1 で、このコンピューター専用。
             0.0.0.0 にすると、同じネットワークから接続できます）
  --help     この説明を表示します`,
  running: 'Kata を %s で配信しています（Ctrl+C で終了します）',
  progress: `学習の記録は、アドレス（ポートを含む）ごとにブラウザーに保存されます。
毎回同じアドレスを使うか、アドレスが変わる前に記録を書き出して、あとで読み込んでください。`,
  badArguments: '「%s」を解釈できません。kata --help を参照してください。',
  badPort: '--port には 0〜65535 の整数を指定してください（指定された値：「%s」）。',
  portTaken: 'ポート %s は使用中です。--port で別のポートを指定してください。',
  cannotListen: '%s で待ち受けられません（%s）。--host と --port を確認してください。',
  notBuilt: 'この Kata はビルドされていません。%s で「npm run build」を実行してください。',
};

export const MESSAGES = Intl.DateTimeFormat().resolvedOptions().locale.startsWith('ja')
  ? JAPANESE
  : ENGLISH;
