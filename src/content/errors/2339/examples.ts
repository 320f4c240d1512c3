// @example fails
type Item = { kind: 'food' } | { kind: 'drink'; ml: number };

function size(item: Item): string {
  return `${item.ml} ml`;
// @error 2339 17-19
// @en Property 'ml' does not exist on type 'Item'.
// @en   Property 'ml' does not exist on type '{ kind: "food"; }'.
// @ja プロパティ 'ml' は型 'Item' に存在しません。
// @ja   プロパティ 'ml' は型 '{ kind: "food"; }' に存在しません。
}
console.log(size({ kind: 'food' }));
// @prints undefined ml

// @example fixed
type Item = { kind: 'food' } | { kind: 'drink'; ml: number };

function size(item: Item): string {
  return item.kind === 'drink' ? `${item.ml} ml` : 'one box';
}
console.log(size({ kind: 'food' }));
// @prints one box
