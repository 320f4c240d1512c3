// @example fails
// @filename: fee.ts
export default function fee(km: number): number {
  return km * 120;
}
// @filename: main.ts
import { fee } from './fee';
// @error 2614 9-12
// @en Module '"./fee"' has no exported member 'fee'. Did you mean to use 'import fee from "./fee"' instead?
// @ja モジュール '"./fee"' にはエクスポートされたメンバー 'fee' がありません。'import fee from "./fee"' を使用するつもりでしたか?
console.log(fee(5));
// @throws TypeError: (0 , fee_1.fee) is not a function

// @example fixed
// @filename: fee.ts
export default function fee(km: number): number {
  return km * 120;
}
// @filename: main.ts
import fee from './fee';
console.log(fee(5));
// @prints 600
