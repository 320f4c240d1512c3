// @example fails
const priceOf = async (dish: string) => dish.length * 100;

function show(dish: string) {
  console.log(await priceOf(dish));
// @error 1308 14-19
// @en 'await' expressions are only allowed within async functions and at the top levels of modules.
// @ja 'await' 式は、非同期関数内と、モジュールのトップ レベルでのみ許可されます。
// @related 3
// @en Did you mean to mark this function as 'async'?
// @ja この関数を 'async' とマークすることを意図していましたか?
}
// @throws SyntaxError: missing ) after argument list

// @example fixed
const priceOf = async (dish: string) => dish.length * 100;

async function show(dish: string) {
  console.log(await priceOf(dish));
}
await show('sushi');
// @prints 500
