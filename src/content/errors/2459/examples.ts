// @example fails
// @filename: prices.ts
const TAX = 0.08;
export const withTax = (yen: number) => yen * (1 + TAX);
// @filename: main.ts
import { TAX } from './prices';
// @error 2459 9-12
// @en Module '"./prices"' declares 'TAX' locally, but it is not exported.
// @ja モジュール '"./prices"' は 'TAX' をローカルで宣言していますが、これはエクスポートされていません。
// @related 2
// @en 'TAX' is declared here.
// @ja 'TAX' はここで宣言されています。
console.log(TAX);
// @prints undefined

// @example fixed
// @filename: prices.ts
export const TAX = 0.08;
export const withTax = (yen: number) => yen * (1 + TAX);
// @filename: main.ts
import { TAX } from './prices';
console.log(TAX);
// @prints 0.08
