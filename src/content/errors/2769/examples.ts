// @example fails
function dayOf(order: { due?: string }): number {
  return new Date(order.due).getUTCDate();
// @error 2769 18-27
// @en No overload matches this call.
// @en   Overload 1 of 4, '(value: string | number | Date): Date', gave the following error.
// @en     Argument of type 'string | undefined' is not assignable to parameter of type 'string | number | Date'.
// @en       Type 'undefined' is not assignable to type 'string | number | Date'.
// @en   Overload 2 of 4, '(value: string | number): Date', gave the following error.
// @en     Argument of type 'string | undefined' is not assignable to parameter of type 'string | number'.
// @en       Type 'undefined' is not assignable to type 'string | number'.
// @ja この呼び出しに一致するオーバーロードはありません。
// @ja   4 中 1 のオーバーロード, '(value: string | number | Date): Date' により、次のエラーが発生しました。
// @ja     型 'string | undefined' の引数を型 'string | number | Date' のパラメーターに割り当てることはできません。
// @ja       型 'undefined' を型 'string | number | Date' に割り当てることはできません。
// @ja   4 中 2 のオーバーロード, '(value: string | number): Date' により、次のエラーが発生しました。
// @ja     型 'string | undefined' の引数を型 'string | number' のパラメーターに割り当てることはできません。
// @ja       型 'undefined' を型 'string | number' に割り当てることはできません。
}
console.log(dayOf({}));
// @prints NaN

// @example fixed
function dayOf(order: { due?: string }): number | undefined {
  if (order.due === undefined) return undefined;
  return new Date(order.due).getUTCDate();
}
console.log(dayOf({ due: '2026-04-10' }));
// @prints 10
