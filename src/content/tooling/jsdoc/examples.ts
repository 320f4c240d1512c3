// @example check-js
// @filename: tsconfig.json
{
  "compilerOptions": {
    "allowJs": true,
    "checkJs": true,
    "noEmit": true
  }
}

// @filename: till.js
const order = { boxes: 12, yen: 980 };
console.log(order.boxes * order.price);
// @error 2339 32-37
// @en Property 'price' does not exist on type '{ boxes: number; yen: number; }'.
// @ja プロパティ 'price' は型 '{ boxes: number; yen: number; }' に存在しません。
// @prints NaN

// @example params
// @filename: till.js
/**
 * @param {number} yen
 * @param {number} [fee]
 * @returns {number}
 */
function withFee(yen, fee) {
  return yen + (fee ?? 500);
}

console.log(withFee(980));
console.log(withFee('980'));
// @error 2345 20-25
// @en Argument of type 'string' is not assignable to parameter of type 'number'.
// @ja 型 'string' の引数を型 'number' のパラメーターに割り当てることはできません。
// @prints 1480
// @prints 980500

// @example typedef
// @filename: menu.js
/** @typedef {{ title: string, yen: number }} Dish */

/** @type {Dish[]} */
export const MENU = [{ title: 'Soba', yen: 980 }];

// @filename: till.ts
import { MENU, type Dish } from './menu.js';

const label = (dish: Dish) => `${dish.title} ¥${dish.yen}`;
console.log(MENU.map(label));
// @prints [ 'Soba ¥980' ]

// @example renamed
// @filename: till.ts
/** @param {number} yen */
export function withFee(yen) {
// @error 7006 24-27
// @en Parameter 'yen' implicitly has an 'any' type.
// @ja パラメーター 'yen' の型は暗黙的に 'any' になります。
  return yen + 500;
}
