// @example asserted
type Prices = { bento: number; tea: number };

const prices = { bento: 1200 } as Prices;
console.log(prices.tea * 10);
// @prints NaN

// @example no-conversion
const input = '980';
const yen = input as number;
// @error 2352 12-27
// @en Conversion of type 'string' to type 'number' may be a mistake because neither type sufficiently overlaps with the other. If this was intentional, convert the expression to 'unknown' first.
// @ja 型 'string' から型 'number' への変換は、互いに十分に重複できないため間違っている可能性があります。意図的にそうする場合は、まず式を 'unknown' に変換してください。
console.log(yen + 300);
// @prints 980300

// @example annotated
type Price = number | 'ask';
type Prices = { bento: Price; tea: Price };

const prices: Prices = { bento: 1200, tea: 'ask' };
const total = prices.bento * 10;
// @error 2362 14-26
// @en The left-hand side of an arithmetic operation must be of type 'any', 'number', 'bigint' or an enum type.
// @ja 算術演算の左辺には、'any' 型、'number' 型、'bigint' 型、または列挙型を指定する必要があります。

// @example satisfied
type Price = number | 'ask';
type Prices = { bento: Price; tea: Price };

const prices = { bento: 1200, tea: 'ask' } satisfies Prices;
//    ^? const prices: { bento: number; tea: "ask"; }
console.log(prices.bento * 10);

const wrong = { bento: 1200, tea: 'free' } satisfies Prices;
// @error 2322 29-32
// @en Type '"free"' is not assignable to type 'Price'.
// @ja 型 '"free"' を型 'Price' に割り当てることはできません。
// @related 2
// @en The expected type comes from property 'tea' which is declared here on type 'Prices'
// @ja 予期された型は、型 'Prices' に対してここで宣言されたプロパティ 'tea' から取得されています
// @prints 12000

// @example guided
type Shop = { open: boolean };

const plain = { open: true };
plain.open = false;

const checked = { open: true } satisfies Shop;
//    ^? const checked: { open: true; }
checked.open = false;
// @error 2322 0-12
// @en Type 'false' is not assignable to type 'true'.
// @ja 型 'false' を型 'true' に割り当てることはできません。
