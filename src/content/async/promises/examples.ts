// @example returns
async function priceOf(dish: string): Promise<number> {
  return dish === 'Sushi' ? 1800 : 980;
}

const pending = priceOf('Sushi');
//    ^? const pending: Promise<number>
const yen = await pending;
//    ^? const yen: number
console.log(yen);
// @prints 1800

// @example timeline
async function order(): Promise<void> {
  console.log('asking');
  const yen = await Promise.resolve(980);
  console.log('got', yen);
}

const done = order();
console.log('carrying on');
await done;
// @prints asking
// @prints carrying on
// @prints got 980

// @example forgotten
async function isSoldOut(dish: string): Promise<boolean> {
  return dish === 'Eel';
}

if (isSoldOut('Soba')) console.log('Soba is sold out');
// @error 2801 4-21
// @en This condition will always return true since this 'Promise<boolean>' is always defined.
// @ja 'Promise<boolean>' が常に定義されているため、この条件は常に true を返します。
// @related 5
// @en Did you forget to use 'await'?
// @ja 'await' を使用することを忘れていませんか?
if (!isSoldOut('Eel')) console.log('Eel is on sale');
// @prints Soba is sold out

// @example floating
const saved: string[] = [];

async function save(dish: string): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, 10));
  saved.push(dish);
}

['Soba', 'Udon'].forEach(async (dish) => {
  await save(dish);
});
console.log('saved so far:', saved.length);
// @prints saved so far: 0

// @example wrapping
function bake(dish: string): Promise<string> {
  return new Promise((resolve) => {
    setTimeout(() => resolve(`Baked ${dish}`), 10);
  });
}

console.log(await bake('salmon'));

const vague = new Promise((resolve) => resolve(980));
//    ^? const vague: Promise<unknown>
// @prints Baked salmon

// @example together
const loadWard = async () => 'Minato';
const priceOf = async (dish: string) => dish.length * 200;

const both = await Promise.all([loadWard(), priceOf('Soba')]);
//    ^? const both: [string, number]
const prices = await Promise.all(['Soba', 'Eel'].map(priceOf));
//    ^? const prices: number[]
console.log(both, prices);
// @prints [ 'Minato', 800 ] [ 800, 600 ]

// @example settled
async function priceOf(dish: string): Promise<number> {
  if (dish === 'Eel') throw new Error('Sold out');
  return 980;
}

const asked = ['Soba', 'Eel'].map(priceOf);
for (const result of await Promise.allSettled(asked)) {
  if (result.status === 'fulfilled') console.log(result.value);
  else console.log(String(result.reason));
}
// @prints 980
// @prints Error: Sold out
