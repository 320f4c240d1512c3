export type Yen = number & { readonly brand: 'Yen' };
export type Grams = number & { readonly brand: 'Grams' };

function whole(amount: number): number {
  if (!Number.isInteger(amount) || amount < 0) {
    throw new RangeError('Not a whole number of 0 or more');
  }
  return amount;
}

export function yen(amount: number): Yen {
  return whole(amount) as Yen;
}

export function grams(amount: number): Grams {
  return whole(amount) as Grams;
}

export function addYen(a: Yen, b: Yen): Yen {
  return yen(a + b);
}
