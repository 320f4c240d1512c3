// @example fails
const FEES = { minato: 600, taito: 800 };

function fee(ward: string): number {
  return FEES[ward];
// @error 7053 9-19
// @en Element implicitly has an 'any' type because expression of type 'string' can't be used to index type '{ minato: number; taito: number; }'.
// @en   No index signature with a parameter of type 'string' was found on type '{ minato: number; taito: number; }'.
// @ja 型 'string' の式を使用して型 '{ minato: number; taito: number; }' にインデックスを付けることはできないため、要素は暗黙的に 'any' 型になります。
// @ja   型 'string' のパラメーターを持つインデックス シグネチャが型 '{ minato: number; taito: number; }' に見つかりませんでした。
}
console.log(fee('osaka'));
// @prints undefined

// @example fixed
const FEES = { minato: 600, taito: 800 };

function fee(ward: keyof typeof FEES): number {
  return FEES[ward];
}
console.log(fee('taito'));
// @prints 800
