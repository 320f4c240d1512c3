// @example fails
// @filename: fee.ts
export const fee = (km: number) => km * 120;
// @filename: main.ts
import fee from './fee';
// @error 2613 7-10
// @en Module '"/fee"' has no default export. Did you mean to use 'import { fee } from "/fee"' instead?
// @ja モジュール '"/fee"' には既定のエクスポートがありません。'import { fee } from "/fee"' を使用するつもりでしたか?
console.log(fee(5));
// @throws TypeError: (0 , fee_1.default) is not a function

// @example fixed
// @filename: fee.ts
export const fee = (km: number) => km * 120;
// @filename: main.ts
import { fee } from './fee';
console.log(fee(5));
// @prints 600
