// @example fails
// @filename: tsconfig.json
{ "compilerOptions": { "noUnusedLocals": true } }
// @filename: main.ts
export function total(yen: number): number {
  const deliveryFee = 600;
// @error 6133 8-19
// @en 'deliveryFee' is declared but its value is never read.
// @ja 'deliveryFee' が宣言されていますが、その値が読み取られることはありません。
  return yen;
}

// @example fixed
// @filename: tsconfig.json
{ "compilerOptions": { "noUnusedLocals": true } }
// @filename: main.ts
export function total(yen: number): number {
  const deliveryFee = 600;
  return yen + deliveryFee;
}
console.log(total(980));
// @prints 1580
