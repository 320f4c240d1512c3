// @example app
// @filename: tsconfig.json
{
  "compilerOptions": {
    "target": "es2022",
    "lib": ["es2022", "dom"],
    "module": "preserve",
    "noEmit": true,
    "strict": true,
    "verbatimModuleSyntax": true,
    "skipLibCheck": true
  },
  "include": ["src"]
}

// @filename: src/main.ts
document.body.textContent = 'Kata Bento';
// @shows Kata Bento

// @example node
// @filename: package.json
{ "type": "module" }

// @filename: tsconfig.json
{
  "compilerOptions": {
    "target": "es2023",
    "lib": ["es2023"],
    "module": "nodenext",
    "rootDir": "src",
    "outDir": "dist",
    "sourceMap": true,
    "strict": true
  },
  "include": ["src"]
}

// @filename: src/server.ts
export function shopName() {
  return document.title;
// @error 2584 9-17
// @en Cannot find name 'document'. Do you need to change your target library? Try changing the 'lib' compiler option to include 'dom'.
// @ja 名前 'document' が見つかりません。ターゲット ライブラリを変更しますか? 'lib' コンパイラ オプションが 'dom' を含むように変更してみてください。
}

// @example library
// @filename: package.json
{
  "name": "bento-prices",
  "type": "module",
  "exports": "./dist/index.js"
}

// @filename: tsconfig.base.json
{ "compilerOptions": { "strict": true } }

// @filename: tsconfig.json
{
  "extends": "./tsconfig.base.json",
  "compilerOptions": {
    "target": "es2020",
    "lib": ["es2020"],
    "module": "nodenext",
    "rootDir": "src",
    "outDir": "dist",
    "declaration": true
  },
  "include": ["src"]
}

// @filename: src/index.ts
export function withTax(yen: number) {
  return Math.floor((yen * 108) / 100);
}
// @declares // @filename: dist/index.d.ts
// @declares export declare function withTax(yen: number): number;
