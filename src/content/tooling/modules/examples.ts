// @example two-files
// @filename: menu.ts
export interface Dish {
  yen: number;
}
export const soba: Dish = { yen: 980 };

// @filename: till.ts
import { soba, type Dish } from './menu.js';

const order: Dish[] = [soba, soba];
console.log(order.length * soba.yen);
// @prints 1960
// @emits // @filename: menu.js
// @emits export const soba = { yen: 980 };
// @emits
// @emits // @filename: till.js
// @emits import { soba } from './menu.js';
// @emits const order = [soba, soba];
// @emits console.log(order.length * soba.yen);

// @example not-exported
// @filename: menu.ts
const cost = 310;
export const price = cost * 3;

// @filename: till.ts
import { cost } from './menu.js';
// @error 2459 9-13
// @en Module '"./menu.js"' declares 'cost' locally, but it is not exported.
// @ja モジュール '"./menu.js"' は 'cost' をローカルで宣言していますが、これはエクスポートされていません。
// @related 2
// @en 'cost' is declared here.
// @ja 'cost' はここで宣言されています。

// @example front-door
// @filename: delivery/fees.ts
export default function (ward: string) {
  return ward === 'Chiyoda' ? 0 : 500;
}

// @filename: delivery/index.ts
export { default as feeFor } from './fees.js';

// @filename: till.ts
import { feeFor } from './delivery';

console.log(feeFor('Chiyoda'), feeFor('Nerima'));
// @prints 0 500

// @example bare-name
// @filename: menu.ts
export const price = 980;

// @filename: till.ts
import { price } from 'menu';
// @error 2307 22-28
// @en Cannot find module 'menu' or its corresponding type declarations.
// @ja モジュール 'menu' またはそれに対応する型宣言が見つかりません。

console.log(price);
// @throws Error: Cannot find module 'menu'

// @example extension
// @filename: package.json
{ "type": "module" }

// @filename: tsconfig.json
{ "compilerOptions": { "module": "nodenext" } }

// @filename: menu.ts
export const price = 980;

// @filename: till.ts
import { price } from './menu';
// @error 2835 22-30
// @en Relative import paths need explicit file extensions in ECMAScript imports when '--moduleResolution' is 'node16' or 'nodenext'. Did you mean './menu.js'?
// @ja 相対インポート パスでは、'--moduleResolution' が 'node16' または 'nodenext' である場合、ECMAScript インポートに明示的なファイル拡張子が必要です。'./menu.js' を意図していましたか?
