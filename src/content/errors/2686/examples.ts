// @example fails
// @filename: yen.d.ts
export function format(amount: number): string;
export as namespace Yen;
// @filename: main.ts
export const label = (amount: number) => Yen.format(amount);
// @error 2686 41-44
// @en 'Yen' refers to a UMD global, but the current file is a module. Consider adding an import instead.
// @ja 'Yen' は UMD グローバルを参照していますが、現在のファイルはモジュールです。代わりにインポートを追加することを考慮してください。

// @example fixed
// @filename: yen.d.ts
export function format(amount: number): string;
export as namespace Yen;
// @filename: yen.js
export const format = String;
// @filename: main.ts
import * as Yen from './yen.js';

export const label = (amount: number) => Yen.format(amount);
