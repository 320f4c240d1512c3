export type Yen = number;
export type Grams = number;

export function yen(amount: number): Yen {
  return amount;
}

export function grams(amount: number): Grams {
  return amount;
}

export function addYen(a: Yen, b: Yen): Yen {
  return a + b;
}
