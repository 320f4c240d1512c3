// @example fails
// @filename: tsconfig.json
{ "compilerOptions": { "module": "nodenext" } }
// @filename: package.json
{ "type": "module" }
// @filename: fee.ts
export const FEE = 600;
// @filename: main.ts
import { FEE } from './fee';
// @error 2835 20-27
// @en Relative import paths need explicit file extensions in ECMAScript imports when '--moduleResolution' is 'node16' or 'nodenext'. Did you mean './fee.js'?
// @ja 相対インポート パスでは、'--moduleResolution' が 'node16' または 'nodenext' である場合、ECMAScript インポートに明示的なファイル拡張子が必要です。'./fee.js' を意図していましたか?
console.log(FEE);
// @prints 600

// @example fixed
// @filename: tsconfig.json
{ "compilerOptions": { "module": "nodenext" } }
// @filename: package.json
{ "type": "module" }
// @filename: fee.ts
export const FEE = 600;
// @filename: main.ts
import { FEE } from './fee.js';
console.log(FEE);
// @prints 600
