// @example fails
// @filename: prices.ts
export const withTax = (yen: number) => yen * 1.08;
// @filename: main.ts
import { total } from './prices';
// @error 2305 9-14
// @en Module '"./prices"' has no exported member 'total'.
// @ja モジュール '"./prices"' にエクスポートされたメンバー 'total' がありません。
console.log(total(1000));
// @throws TypeError: (0 , prices_1.total) is not a function

// @example fixed
// @filename: prices.ts
export const withTax = (yen: number) => yen * 1.08;
// @filename: main.ts
import { withTax as total } from './prices';
console.log(total(1000));
// @prints 1080
