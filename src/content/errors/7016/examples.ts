// @example fails
// @filename: tsconfig.json
{ "compilerOptions": { "allowJs": false } }
// @filename: fee.js
export const fee = (km) => km * 120;
// @filename: main.ts
export async function quote(): Promise<number> {
  const { fee } = await import('./fee.js');
// @error 7016 31-41
// @en Could not find a declaration file for module './fee.js'. '/fee.js' implicitly has an 'any' type.
// @ja モジュール './fee.js' の宣言ファイルが見つかりませんでした。'/fee.js' は暗黙的に 'any' 型になります。
  return fee(5);
}

// @example fixed
// @filename: tsconfig.json
{ "compilerOptions": { "allowJs": false } }
// @filename: fee.js
export const fee = (km) => km * 120;
// @filename: fee.d.ts
export function fee(km: number): number;
// @filename: main.ts
export async function quote(): Promise<number> {
  const { fee } = await import('./fee.js');
  return fee(5);
}
