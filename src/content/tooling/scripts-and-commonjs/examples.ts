// @example scripts
// @filename: tsconfig.json
{ "compilerOptions": { "moduleDetection": "auto" } }

// @filename: lunch.ts
const fee = 500;
// @error 2451 6-9
// @en Cannot redeclare block-scoped variable 'fee'.
// @ja ブロック スコープの変数 'fee' を再宣言することはできません。
// @related 8
// @en 'fee' was also declared here.
// @ja ここでは 'fee' も宣言されました。

// @filename: dinner.ts
const fee = 700;
// @error 2451 6-9
// @en Cannot redeclare block-scoped variable 'fee'.
// @ja ブロック スコープの変数 'fee' を再宣言することはできません。
// @related 5
// @en 'fee' was also declared here.
// @ja ここでは 'fee' も宣言されました。

// @example verbatim
// @filename: tsconfig.json
{ "compilerOptions": { "verbatimModuleSyntax": true } }

// @filename: menu.ts
export interface Dish {
  yen: number;
}

// @filename: till.ts
import { Dish } from './menu.js';
// @error 1484 9-13
// @en 'Dish' is a type and must be imported using a type-only import when 'verbatimModuleSyntax' is enabled.
// @ja 'Dish' は型であり、'verbatimModuleSyntax' が有効であるときは、型のみのインポートを使用してインポートされる必要があります。

// @example two-marks
// @filename: tsconfig.json
{ "compilerOptions": { "verbatimModuleSyntax": true } }

// @filename: menu.ts
export type Yen = number;

// @filename: till.ts
import type { Yen } from './menu.js';
export const float: Yen = 30000;

// @filename: van.ts
import { type Yen } from './menu.js';
export const fee: Yen = 500;
// @emits // @filename: menu.js
// @emits export {};
// @emits
// @emits // @filename: till.js
// @emits export const float = 30000;
// @emits
// @emits // @filename: van.js
// @emits import {} from './menu.js';
// @emits export const fee = 500;

// @example from-commonjs
// @filename: fees.cjs
module.exports = { near: 500, far: 900 };

// @filename: till.ts
import fees from './fees.cjs';

const fee = fees.far;
//    ^? const fee: number
console.log(fee);
// @prints 900
