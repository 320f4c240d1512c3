// @example fails
// @filename: tsconfig.json
{ "compilerOptions": { "verbatimModuleSyntax": true } }
// @filename: dish.ts
export type Dish = { name: string };
// @filename: main.ts
import { Dish } from './dish';
// @error 1484 9-13
// @en 'Dish' is a type and must be imported using a type-only import when 'verbatimModuleSyntax' is enabled.
// @ja 'Dish' は型であり、'verbatimModuleSyntax' が有効であるときは、型のみのインポートを使用してインポートされる必要があります。

const dish: Dish = { name: 'Bento' };
console.log(dish.name);
// @prints Bento

// @example fixed
// @filename: tsconfig.json
{ "compilerOptions": { "verbatimModuleSyntax": true } }
// @filename: dish.ts
export type Dish = { name: string };
// @filename: main.ts
import type { Dish } from './dish';

const dish: Dish = { name: 'Bento' };
console.log(dish.name);
// @prints Bento
