// @example any
// @filename: menu.json
[{ "name": "Soba", "yen": 900 }]

// @filename: main.ts
const response = await fetch('/menu.json');
//    ^? const response: Response
const menu = await response.json();
//    ^? const menu: any
console.log(menu[0].name, menu[0].price * 2);
// @prints Soba NaN

// @example wishful
// @filename: fee.json
{ "ward": "Minato", "yen": "500" }

// @filename: main.ts
interface Fee {
  ward: string;
  yen: number;
}

async function getJson<T>(url: string): Promise<T> {
  const response = await fetch(url);
  return response.json();
}

const fee = await getJson<Fee>('/fee.json');
console.log(fee.yen + 980);
// @prints 500980

// @example unknown
// @filename: fee.json
{ "ward": "Minato", "yen": "500" }

// @filename: main.ts
const response = await fetch('/fee.json');
const fee: unknown = await response.json();
console.log(fee.yen + 980);
// @error 18046 12-15
// @en 'fee' is of type 'unknown'.
// @ja 'fee''は 'unknown' 型です。
// @prints 500980

// @example checked
// @filename: fee.json
{ "ward": "Minato", "yen": "500" }

// @filename: main.ts
interface Fee {
  ward: string;
  yen: number;
}

function isFee(data: unknown): data is Fee {
  return (
    typeof data === 'object' &&
    data !== null &&
    'ward' in data &&
    typeof data.ward === 'string' &&
    'yen' in data &&
    typeof data.yen === 'number'
  );
}

const response = await fetch('/fee.json');
const fee: unknown = await response.json();
console.log(isFee(fee) ? fee.yen + 980 : 'Not a fee');
// @prints Not a fee

// @example status
async function getJson(url: string): Promise<unknown> {
  const response = await fetch(url);
  console.log(response.ok, response.status);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.json();
}

await getJson('/specials.json');
// @prints false 404
// @throws Error: HTTP 404

// @example sending
const order = { ward: 'Minato', guests: 12 };

await fetch('/orders', {
  method: 'POST',
  headers: { 'Content-Type': 'application/json' },
  body: JSON.stringify(order),
});

await fetch('/orders', { method: 'POST', body: order });
// @error 2322 41-45
// @en Type '{ ward: string; guests: number; }' is not assignable to type 'BodyInit | null | undefined'.
// @ja 型 '{ ward: string; guests: number; }' を型 'BodyInit | null | undefined' に割り当てることはできません。
