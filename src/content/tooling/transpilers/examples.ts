// @example erase
interface Dish {
  yen: number;
}

const withTax = (dish: Dish): number => (dish.yen * 108) / 100;
console.log(withTax({ yen: 1000 }));
// @prints 1080
// @emits const withTax = (dish) => (dish.yen * 108) / 100;
// @emits console.log(withTax({ yen: 1000 }));
// @emits export {};

// @example emit-anyway
const fee: number = '500';
// @error 2322 6-9
// @en Type 'string' is not assignable to type 'number'.
// @ja 型 'string' を型 'number' に割り当てることはできません。
console.log(980 + fee);
// @prints 980500
// @emits const fee = '500';
// @emits console.log(980 + fee);
// @emits export {};

// @example lower target=ES2019
function deliveryFee(quoted?: number) {
  return quoted ?? 500;
}

console.log(deliveryFee(0), deliveryFee());
// @prints 0 500
// @emits function deliveryFee(quoted) {
// @emits     return quoted !== null && quoted !== void 0 ? quoted : 500;
// @emits }
// @emits console.log(deliveryFee(0), deliveryFee());
// @emits export {};

// @example no-polyfill target=ES2019
const wards = ['Minato', 'Shibuya'];
console.log(wards.at(-1));
// @error 2550 18-20
// @en Property 'at' does not exist on type 'string[]'. Do you need to change your target library? Try changing the 'lib' compiler option to 'es2022' or later.
// @ja プロパティ 'at' が型 'string[]' に存在しません。ターゲット ライブラリを変更する必要がありますか? 'lib' コンパイラ オプションを 'es2022' 以降に変更してみてください。
// @prints Shibuya
// @emits const wards = ['Minato', 'Shibuya'];
// @emits console.log(wards.at(-1));
// @emits export {};

// @example generates
enum Slot {
  Lunch = 'lunch',
}

class Van {
  constructor(readonly plate: string) {}
}
// @emits var Slot;
// @emits (function (Slot) {
// @emits     Slot["Lunch"] = "lunch";
// @emits })(Slot || (Slot = {}));
// @emits class Van {
// @emits     plate;
// @emits     constructor(plate) {
// @emits         this.plate = plate;
// @emits     }
// @emits }
// @emits export {};

// @example erasable
// @filename: tsconfig.json
{ "compilerOptions": { "erasableSyntaxOnly": true } }

// @filename: van.ts
class Van {
  constructor(readonly plate: string) {}
// @error 1294 14-36
// @en This syntax is not allowed when 'erasableSyntaxOnly' is enabled.
// @ja 'erasableSyntaxOnly' が有効な場合、この構文は使用できません。
}
