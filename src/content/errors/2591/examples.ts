// @example fails
// @filename: fee.ts
export const FEE = 600;
// @filename: main.ts
export function loadFee(): number {
  return require('./fee').FEE;
// @error 2591 9-16
// @en Cannot find name 'require'. Do you need to install type definitions for node? Try `npm i --save-dev @types/node` and then add 'node' to the types field in your tsconfig.
// @ja 名前 'require' が見つかりません。ノードの型定義をインストールする必要がありますか? `npm i --save-dev @types/node` を試してから、tsconfig の型フィールドに 'node' を追加してみてください。
}

// @example fixed
// @filename: fee.ts
export const FEE = 600;
// @filename: main.ts
import { FEE } from './fee';

console.log(FEE);
// @prints 600
