// @example generated
const FEES = new Map([['Minato', 500]]);

export function feeFor(ward: string) {
  return FEES.get(ward);
}
// @declares export declare function feeFor(ward: string): number | undefined;

// @example global
// @filename: page.ts
declare global {
  const OPENS_AT: number;
  function track(event: string): void;
}

export {};

// @filename: till.ts
export function open(hour: number) {
  if (hour >= OPENS_AT) track(hour);
// @error 2345 30-34
// @en Argument of type 'number' is not assignable to parameter of type 'string'.
// @ja 型 'number' の引数を型 'string' のパラメーターに割り当てることはできません。
}

// @example promise
declare global {
  const SHOP_NAME: string;
}

console.log(SHOP_NAME.toUpperCase());
// @throws ReferenceError: SHOP_NAME is not defined

// @example umd
// @filename: ward-map.d.ts
export function distance(ward: string): number;
export as namespace WardMap;

// @filename: route.ts
export function isNear(ward: string) {
  return WardMap.distance(ward) < 5;
// @error 2686 9-16
// @en 'WardMap' refers to a UMD global, but the current file is a module. Consider adding an import instead.
// @ja 'WardMap' は UMD グローバルを参照していますが、現在のファイルはモジュールです。代わりにインポートを追加することを考慮してください。
}

// @example node
export function shopName() {
  return process.env.SHOP_NAME;
// @error 2591 9-16
// @en Cannot find name 'process'. Do you need to install type definitions for node? Try `npm i --save-dev @types/node` and then add 'node' to the types field in your tsconfig.
// @ja 名前 'process' が見つかりません。ノードの型定義をインストールする必要がありますか? `npm i --save-dev @types/node` を試してから、tsconfig の型フィールドに 'node' を追加してみてください。
}
