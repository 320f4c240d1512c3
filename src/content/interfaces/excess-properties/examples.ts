// @example typo
interface Packing {
  boxes: number;
  chilled?: boolean;
}

function pack(packing: Packing): string {
  return packing.chilled ? 'Cool box' : 'Paper bag';
}

console.log(pack({ boxes: 4, chiled: true }));
// @error 2561 29-35
// @en Object literal may only specify known properties, but 'chiled' does not exist in type 'Packing'. Did you mean to write 'chilled'?
// @ja オブジェクト リテラルで指定できるのは既知のプロパティのみですが、'chiled' は型 'Packing' に存在しません。書こうとしたのは 'chilled' ですか?
// @prints Paper bag

// @example not-fresh
interface Packing {
  boxes: number;
  chilled?: boolean;
}

const sushi = { boxes: 4, chiled: true };

const viaVariable: Packing = sushi;
const viaSpread: Packing = { ...sushi, boxes: 6 };
console.log(viaVariable.chilled, viaSpread.chilled);
// @prints undefined undefined

// @example at-source
interface Packing {
  boxes: number;
  chilled?: boolean;
}

const sushi: Packing = { boxes: 4, chiled: true };
// @error 2561 35-41
// @en Object literal may only specify known properties, but 'chiled' does not exist in type 'Packing'. Did you mean to write 'chilled'?
// @ja オブジェクト リテラルで指定できるのは既知のプロパティのみですが、'chiled' は型 'Packing' に存在しません。書こうとしたのは 'chilled' ですか?
const salad = { boxes: 2, forks: 2 } satisfies Packing;
// @error 2353 26-31
// @en Object literal may only specify known properties, and 'forks' does not exist in type 'Packing'.
// @ja オブジェクト リテラルは既知のプロパティのみ指定できます。'forks' は型 'Packing' に存在しません。

// @example weak
interface Extras {
  chopsticks?: number;
  napkins?: number;
}

const request = { chopstick: 4 };
const extras: Extras = request;
// @error 2559 6-12
// @en Type '{ chopstick: number; }' has no properties in common with type 'Extras'.
// @ja 型 '{ chopstick: number; }' には型 'Extras' と共通のプロパティがありません。

// @example leak
interface MenuEntry {
  name: string;
}

const dish = { name: 'Soba', costYen: 210 };

const assigned: MenuEntry = dish;
const copied: MenuEntry = { name: dish.name };
console.log(JSON.stringify(assigned));
console.log(JSON.stringify(copied));
// @prints {"name":"Soba","costYen":210}
// @prints {"name":"Soba"}
