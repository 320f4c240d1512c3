// @example flags
type Menu = {
  loading: boolean;
  dishes?: string[];
  error?: string;
};

function show(menu: Menu): string {
  if (menu.loading) return 'Loading';
  return menu.error ?? menu.dishes?.join(', ') ?? '???';
}

console.log(show({ loading: true, error: 'Offline' }));
console.log(show({ loading: false }));
// @prints Loading
// @prints ???

// @example union
type Menu =
  | { state: 'loading' }
  | { state: 'ready'; dishes: string[] }
  | { state: 'failed'; error: string };

function show(menu: Menu): string {
  if (menu.state === 'loading') return 'Loading';
  if (menu.state === 'failed') return menu.error;
  return menu.dishes.join(', ');
}

const muddled: Menu = { state: 'loading', error: 'Offline' };
// @error 2353 42-47
// @en Object literal may only specify known properties, and 'error' does not exist in type '{ state: "loading"; }'.
// @ja オブジェクト リテラルは既知のプロパティのみ指定できます。'error' は型 '{ state: "loading"; }' に存在しません。

// @example together
type Order = {
  dishes: [string, ...string[]];
  address?: { ward: string; street: string };
};

const pickup: Order = { dishes: ['Soba'] };
const empty: Order = { dishes: [] };
// @error 2322 23-29
// @en Type '[]' is not assignable to type '[string, ...string[]]'.
// @en   Source has 0 element(s) but target requires 1.
// @ja 型 '[]' を型 '[string, ...string[]]' に割り当てることはできません。
// @ja   ソースには 0 個の要素が含まれていますが、ターゲットには 1 個が必要です。
// @related 2
// @en The expected type comes from property 'dishes' which is declared here on type 'Order'
// @ja 予期された型は、型 'Order' に対してここで宣言されたプロパティ 'dishes' から取得されています
const lost: Order = {
  dishes: ['Soba'],
  address: { ward: 'Minato' },
// @error 2741 2-9
// @en Property 'street' is missing in type '{ ward: string; }' but required in type '{ ward: string; street: string; }'.
// @ja プロパティ 'street' は型 '{ ward: string; }' にありませんが、型 '{ ward: string; street: string; }' では必須です。
// @related 3
// @en 'street' is declared here.
// @ja 'street' はここで宣言されています。
// @related 3
// @en The expected type comes from property 'address' which is declared here on type 'Order'
// @ja 予期された型は、型 'Order' に対してここで宣言されたプロパティ 'address' から取得されています
};

// @example non-empty
function atLeastOne(dishes: string[]): [string, ...string[]] {
  const [first, ...others] = dishes;
  if (first === undefined) throw new Error('No dishes');
  return [first, ...others];
}

console.log(atLeastOne(['Soba', 'Tea']));
// @prints [ 'Soba', 'Tea' ]

// @example steps
type Cooking = { stage: 'cooking'; boxes: number };
type Packed = { stage: 'packed'; boxes: number };

function pack(order: Cooking): Packed {
  return { ...order, stage: 'packed' };
}

function send(order: Packed) {
  console.log(`${order.boxes} boxes on their way`);
}

const order: Cooking = { stage: 'cooking', boxes: 3 };
send(pack(order));
send(order);
// @error 2345 5-10
// @en Argument of type 'Cooking' is not assignable to parameter of type 'Packed'.
// @en   Types of property 'stage' are incompatible.
// @en     Type '"cooking"' is not assignable to type '"packed"'.
// @ja 型 'Cooking' の引数を型 'Packed' のパラメーターに割り当てることはできません。
// @ja   プロパティ 'stage' の型に互換性がありません。
// @ja     型 '"cooking"' を型 '"packed"' に割り当てることはできません。
// @prints 3 boxes on their way
// @prints 3 boxes on their way
