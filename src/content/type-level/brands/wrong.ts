// @answer throws a plain Error
export type Yen = number & { readonly brand: 'Yen' };
export type Grams = number & { readonly brand: 'Grams' };

function whole(amount: number): number {
  if (!Number.isInteger(amount) || amount < 0) {
    throw new Error('Not a whole number of 0 or more');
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

// @answer makes the brands optional
export type Yen = number & { readonly brand?: 'Yen' };
export type Grams = number & { readonly brand?: 'Grams' };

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

// @answer spends a third assertion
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
  return (a + b) as Yen;
}

// @answer takes Infinity for a whole number
type Brand<T, B extends string> = T & { readonly __brand: B };
export type Yen = Brand<number, 'Yen'>;
export type Grams = Brand<number, 'Grams'>;
function check(amount: number): void {
  if (Math.floor(amount) !== amount || amount < 0)
    throw new RangeError(`Invalid amount: ${amount}`);
}
export function yen(amount: number): Yen {
  check(amount);
  return amount as Yen;
}
export function grams(amount: number): Grams {
  check(amount);
  return amount as Grams;
}
export function addYen(a: Yen, b: Yen): Yen {
  return yen(a + b);
}
