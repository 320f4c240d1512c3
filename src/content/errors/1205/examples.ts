// @example fails
// @filename: tsconfig.json
{ "compilerOptions": { "isolatedModules": true } }
// @filename: dish.ts
export type Dish = { name: string };
// @filename: index.ts
export { Dish } from './dish';
// @error 1205 9-13
// @en Re-exporting a type when 'isolatedModules' is enabled requires using 'export type'.
// @ja 'isolatedModules' が有効な場合に型を再エクスポートするには、'export type' を使用する必要があります。

// @example fixed
// @filename: tsconfig.json
{ "compilerOptions": { "isolatedModules": true } }
// @filename: dish.ts
export type Dish = { name: string };
// @filename: index.ts
export type { Dish } from './dish';
