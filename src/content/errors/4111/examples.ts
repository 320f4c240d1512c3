// @example fails
// @filename: tsconfig.json
{
  "compilerOptions": {
    "noPropertyAccessFromIndexSignature": true
  }
}
// @filename: main.ts
const fees: Record<string, number> = { minato: 600 };
console.log(fees.minato);
// @error 4111 17-23
// @en Property 'minato' comes from an index signature, so it must be accessed with ['minato'].
// @ja プロパティ 'minato' はインデックス シグネチャに基づいているため、['minato'] を使用してアクセスする必要があります。
// @prints 600

// @example fixed
// @filename: tsconfig.json
{
  "compilerOptions": {
    "noPropertyAccessFromIndexSignature": true
  }
}
// @filename: main.ts
const fees: Record<'minato', number> = { minato: 600 };
console.log(fees.minato);
// @prints 600
