// @example unchecked
type Result<T, E> =
  | { ok: true; value: T }
  | { ok: false; error: E };

function feeFor(ward: string): Result<number, 'too-far'> {
  if (ward === 'Minato') return { ok: true, value: 500 };
  return { ok: false, error: 'too-far' };
}

const fee = feeFor('Yokohama');
console.log(fee.value + 980);
// @error 2339 16-21
// @en Property 'value' does not exist on type 'Result<number, "too-far">'.
// @en   Property 'value' does not exist on type '{ ok: false; error: "too-far"; }'.
// @ja プロパティ 'value' は型 'Result<number, "too-far">' に存在しません。
// @ja   プロパティ 'value' は型 '{ ok: false; error: "too-far"; }' に存在しません。

if (fee.ok) console.log(fee.value + 980);
else console.log(fee.error);
// @prints NaN
// @prints too-far

// @example reasons
type Problem =
  | { kind: 'too-far'; km: number }
  | { kind: 'sold-out'; dish: string };

function explain(problem: Problem): string {
  switch (problem.kind) {
    case 'too-far':
      return `${problem.km} km is outside our area`;
    case 'sold-out':
      return `${problem.dish} is sold out`;
  }
}

console.log(explain({ kind: 'sold-out', dish: 'Eel' }));
// @prints Eel is sold out

// @example passing-on
type Result<T, E> =
  | { ok: true; value: T }
  | { ok: false; error: E };

async function reserve(
  dish: string,
): Promise<Result<number, 'sold-out'>> {
  if (dish === 'Eel') return { ok: false, error: 'sold-out' };
  return { ok: true, value: 980 };
}

async function order(
  dish: string,
  km: number,
): Promise<Result<string, 'sold-out' | 'too-far'>> {
  if (km > 20) return { ok: false, error: 'too-far' };
  const price = await reserve(dish);
  if (!price.ok) return price;
  return { ok: true, value: `${dish}: ${price.value} yen` };
}

console.log(await order('Soba', 3));
console.log(await order('Eel', 3));
// @prints { ok: true, value: 'Soba: 980 yen' }
// @prints { ok: false, error: 'sold-out' }
