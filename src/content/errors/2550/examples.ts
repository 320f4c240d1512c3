// @example fails target=ES2022
const prices = [1200, 980];
console.log(prices.toReversed());
// @error 2550 19-29
// @en Property 'toReversed' does not exist on type 'number[]'. Do you need to change your target library? Try changing the 'lib' compiler option to 'es2023' or later.
// @ja プロパティ 'toReversed' が型 'number[]' に存在しません。ターゲット ライブラリを変更する必要がありますか? 'lib' コンパイラ オプションを 'es2023' 以降に変更してみてください。
// @prints [ 980, 1200 ]

// @example fixed target=ESNext
const prices = [1200, 980];
console.log(prices.toReversed());
// @prints [ 980, 1200 ]
