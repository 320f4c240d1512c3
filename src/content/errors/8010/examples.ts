// @example fails
// @filename: tsconfig.json
{ "compilerOptions": { "allowJs": true, "checkJs": true } }
// @filename: fee.js
export function fee(guests: number) {
// @error 8010 28-34
// @en Type annotations can only be used in TypeScript files.
// @ja 型の注釈は、TypeScript ファイルでのみ使用できます。
  return guests * 50;
}

// @example fixed
// @filename: tsconfig.json
{ "compilerOptions": { "allowJs": true, "checkJs": true } }
// @filename: fee.js
/** @param {number} guests */
export function fee(guests) {
  return guests * 50;
}
