// @example loose
// @filename: tsconfig.json
{
  "compilerOptions": { "strict": false },
  "include": ["src"]
}

// @filename: src/menu.ts
const menu = [{ title: 'Soba', yen: 980 }];

function priceOf(title) {
  return menu.find((dish) => dish.title === title).yen;
}

console.log(priceOf('Udon'));
// @throws TypeError: Cannot read properties of undefined (reading 'yen')

// @example strict
// @filename: tsconfig.json
{
  "compilerOptions": { "strict": true },
  "include": ["src"]
}

// @filename: src/menu.ts
const menu = [{ title: 'Soba', yen: 980 }];

function priceOf(title) {
// @error 7006 17-22
// @en Parameter 'title' implicitly has an 'any' type.
// @ja パラメーター 'title' の型は暗黙的に 'any' になります。
  return menu.find((dish) => dish.title === title).yen;
// @error 2532 9-50
// @en Object is possibly 'undefined'.
// @ja オブジェクトは 'undefined' である可能性があります。
}

// @example one-flag-off
// @filename: tsconfig.json
{
  "compilerOptions": {
    "strict": true,
    "strictPropertyInitialization": false
  }
}

// @filename: van.ts
class Van {
  driver: string;
}

try {
  throw new Error('No van is free');
} catch (error) {
  console.log(error.message);
// @error 18046 14-19
// @en 'error' is of type 'unknown'.
// @ja 'error''は 'unknown' 型です。
}
// @prints No van is free

// @example beyond-strict noUncheckedIndexedAccess=true exactOptionalPropertyTypes=true
const wards = ['Minato', 'Shibuya'];
const third = wards[2];
//    ^? const third: string | undefined

const order: { note?: string } = {};
order.note = undefined;
// @error 2412 0-10
// @en Type 'undefined' is not assignable to type 'string' with 'exactOptionalPropertyTypes: true'. Consider adding 'undefined' to the type of the target.
// @ja 型 'undefined' を、'exactOptionalPropertyTypes: true' が指定されている型 'string' に割り当てることはできません。ターゲットの型に 'undefined' を追加することを検討してください。

// @example checked-index noUncheckedIndexedAccess=true
const wards = ['Minato', 'Shibuya'];

const first = wards[0];
if (first !== undefined) console.log(first.toUpperCase());

for (const ward of wards) console.log(ward.length);
// @prints MINATO
// @prints 6
// @prints 7
