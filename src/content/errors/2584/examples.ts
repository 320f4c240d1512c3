// @example fails
// @filename: tsconfig.json
{ "compilerOptions": { "lib": ["es2022"] } }
// @filename: main.ts
console.log('Open');

// @example fixed
// @filename: tsconfig.json
{ "compilerOptions": { "lib": ["es2022", "dom"] } }
// @filename: main.ts
console.log('Open');

