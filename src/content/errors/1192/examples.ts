// @example fails
// @filename: prices.ts
export const BENTO = 980;
export const SUSHI = 1800;
// @filename: main.ts
import prices from './prices';
// @error 1192 7-13
// @en Module '"/prices"' has no default export.
// @ja モジュール '"/prices"' に既定エクスポートがありません。
console.log(prices.BENTO);
// @throws TypeError: Cannot read properties of undefined (reading 'BENTO')

// @example fixed
// @filename: prices.ts
export const BENTO = 980;
export const SUSHI = 1800;
// @filename: main.ts
import * as prices from './prices';
console.log(prices.BENTO);
// @prints 980
