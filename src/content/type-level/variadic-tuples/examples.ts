// @example spread
type Route<Stops extends readonly unknown[]> =
  ['Kitchen', ...Stops, 'Kitchen'];

type Morning = Route<['Minato', 'Meguro']>;
//   ^? type Morning = ["Kitchen", "Minato", "Meguro", "Kitchen"]
type AnyDay = Route<string[]>;
//   ^? type AnyDay = ["Kitchen", ...string[], "Kitchen"]

// @example append
function append<Items extends readonly unknown[], Item>(
  items: readonly [...Items],
  item: Item,
): [...Items, Item] {
  return [...items, item];
}

const line = append(['Soba', 2], true);
//    ^? const line: [string, number, boolean]
console.log(line);
// @prints [ 'Soba', 2, true ]

// @example forwarding
function priced<Args extends unknown[]>(
  price: (taxRate: number, ...args: Args) => number,
): (...args: Args) => number {
  return (...args) => Math.round(price(0.08, ...args));
}

const total = priced((rate, yen: number, count: number) => {
//    ^? const total: (yen: number, count: number) => number
  return yen * count * (1 + rate);
});

console.log(total(900, 2));
total(900);
// @error 2554 0-5
// @en Expected 2 arguments, but got 1.
// @ja 2 個の引数が必要ですが、1 個指定されました。
// @prints 1944

// @example infer
type Tail<T> =
  T extends readonly [unknown, ...infer Rest] ? Rest : [];
type Last<T> =
  T extends readonly [...unknown[], infer Item] ? Item : never;

type Later = Tail<['Minato', 'Meguro', 'Ota']>;
//   ^? type Later = ["Meguro", "Ota"]
type Final = Last<['Minato', 'Meguro', 'Ota']>;
//   ^? type Final = "Ota"
