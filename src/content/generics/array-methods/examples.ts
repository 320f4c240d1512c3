// @example filter
const prices = [980, undefined, 0];

const known = prices.filter((yen) => yen !== undefined);
//    ^? const known: number[]
const truthy = prices.filter(Boolean);
//    ^? const truthy: (number | undefined)[]
console.log(known, truthy);
// @prints [ 980, 0 ] [ 980 ]

// @example reduce-refused
const dishes = ['soba', 'eel', 'soba'];

const counts = dishes.reduce((seen, dish) => {
  seen[dish] = 1;
// @error 7053 2-12
// @en Element implicitly has an 'any' type because expression of type 'string' can't be used to index type '{}'.
// @en   No index signature with a parameter of type 'string' was found on type '{}'.
// @ja 型 'string' の式を使用して型 '{}' にインデックスを付けることはできないため、要素は暗黙的に 'any' 型になります。
// @ja   型 'string' のパラメーターを持つインデックス シグネチャが型 '{}' に見つかりませんでした。
  return seen;
}, {});

// @example reduce
type Counts = Record<string, number>;
const dishes = ['soba', 'eel', 'soba'];

const counts = dishes.reduce<Counts>((seen, dish) => {
  seen[dish] = (seen[dish] ?? 0) + 1;
  return seen;
}, {});
console.log(counts);
// @prints { soba: 2, eel: 1 }

// @example includes-refused
const WARDS = ['Chuo', 'Minato'] as const;

function delivers(text: string): boolean {
  return WARDS.includes(text);
// @error 2345 24-28
// @en Argument of type 'string' is not assignable to parameter of type '"Chuo" | "Minato"'.
// @ja 型 'string' の引数を型 '"Chuo" | "Minato"' のパラメーターに割り当てることはできません。
}

// @example includes
const WARDS = ['Chuo', 'Minato'] as const;
type Ward = (typeof WARDS)[number];

function isWard(text: string): text is Ward {
  return WARDS.some((ward) => ward === text);
}

const stops = ['Minato', 'Osaka'].filter(isWard);
//    ^? const stops: ("Chuo" | "Minato")[]
console.log(stops);
// @prints [ 'Minato' ]
