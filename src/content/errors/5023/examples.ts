// @example fails
// @filename: tsconfig.json
{ "compilerOptions": { "checkNulls": true } }
// @error 5023 23-35
// @en Unknown compiler option 'checkNulls'.
// @ja コンパイラ オプション 'checkNulls' が不明です。
// @filename: main.ts
console.log('Open');
// @prints Open

// @example fixed
// @filename: tsconfig.json
{ "compilerOptions": { "strictNullChecks": true } }
// @filename: main.ts
console.log('Open');
// @prints Open
