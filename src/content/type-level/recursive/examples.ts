// @example tree
type Item = { yen: number } | { parts: Item[] };

function priceOf(item: Item): number {
  if ('yen' in item) return item.yen;
  return item.parts.reduce((sum, part) => sum + priceOf(part), 0);
}

const bento: Item = { parts: [{ yen: 600 }, { yen: 250 }] };
const partySet: Item = { parts: [bento, bento, { yen: 1800 }] };
console.log(priceOf(partySet));
// @prints 3500

// @example circular
type Boxed = string | Boxed[];
const lunch: Boxed = ['rice', ['salmon', ['lemon']]];

type Endless = string | Endless;
// @error 2456 5-12
// @en Type alias 'Endless' circularly references itself.
// @ja 型のエイリアス 'Endless' が自身を循環参照しています。

// @example deep
type DeepReadonly<T> = T extends object
  ? { readonly [Key in keyof T]: DeepReadonly<T[Key]> }
  : T;

const order = { to: { ward: 'Kita' }, dishes: ['Soba'] };

const shallow: Readonly<typeof order> = order;
shallow.to.ward = 'Ota';

const deep: DeepReadonly<typeof order> = order;
deep.to.ward = 'Ota';
// @error 2540 8-12
// @en Cannot assign to 'ward' because it is a read-only property.
// @ja 読み取り専用プロパティであるため、'ward' に代入することはできません。
const dishes = deep.dishes;
//    ^? const dishes: readonly string[]

// @example peeling
type Stops<Route> = Route extends `${infer First}>${infer Rest}`
  ? [First, ...Stops<Rest>]
  : [Route];

type Morning = Stops<'Minato>Shibuya>Meguro'>;
//   ^? type Morning = ["Minato", "Shibuya", "Meguro"]

// @example too-deep
type Last<Route> = Route extends `${string}>${infer Rest}`
  ? Last<Route>
  : Route;

type FinalStop = Last<'Minato>Shibuya>Meguro'>;
// @error 2589 17-46
// @en Type instantiation is excessively deep and possibly infinite.
// @ja 型のインスタンス化は非常に深く、無限である可能性があります。
