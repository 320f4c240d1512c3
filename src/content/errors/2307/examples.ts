// @example fails
// @filename: prices.ts
export const BENTO = 980;
// @filename: main.ts
import { BENTO } from 'prices';
// @error 2307 22-30
// @en Cannot find module 'prices' or its corresponding type declarations.
// @ja モジュール 'prices' またはそれに対応する型宣言が見つかりません。
console.log(BENTO);
// @throws Error: Cannot find module 'prices'

// @example fixed
// @filename: prices.ts
export const BENTO = 980;
// @filename: main.ts
import { BENTO } from './prices';
console.log(BENTO);
// @prints 980
