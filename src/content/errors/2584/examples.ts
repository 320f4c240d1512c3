// @example fails
// @filename: tsconfig.json
{ "compilerOptions": { "lib": ["es2022"] } }
// @filename: main.ts
console.log('Open');
// @error 2584 0-7
// @en Cannot find name 'console'. Do you need to change your target library? Try changing the 'lib' compiler option to include 'dom'.
// @ja 名前 'console' が見つかりません。ターゲット ライブラリを変更しますか? 'lib' コンパイラ オプションが 'dom' を含むように変更してみてください。
// @prints Open

// @example fixed
// @filename: tsconfig.json
{ "compilerOptions": { "lib": ["es2022", "dom"] } }
// @filename: main.ts
console.log('Open');
// @prints Open
