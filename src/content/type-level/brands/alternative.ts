declare const unit: unique symbol;
type Amount<Unit> = number & { readonly [unit]: Unit };

export type Yen = Amount<'yen'>;
export type Grams = Amount<'g'>;

const isAmount = <Unit>(value: number): value is Amount<Unit> => value >= 0 && value % 1 === 0;

const maker =
  <Unit>() =>
  (value: number): Amount<Unit> => {
    if (isAmount<Unit>(value)) return value;
    throw new RangeError(`${value} is not allowed`);
  };

export const yen = maker<'yen'>();
export const grams = maker<'g'>();
export const addYen = (a: Yen, b: Yen) => yen(a + b);

// @answer written from the task alone
type Brand<Name extends string> = number & { readonly __brand: Name };
export type Yen = Brand<'Yen'>;
export type Grams = Brand<'Grams'>;

function whole<T extends number>(amount: number): T {
  if (amount < 0 || amount % 1 !== 0) throw new RangeError('Not whole');
  return amount as T;
}

export const yen = (amount: number) => whole<Yen>(amount);
export const grams = (amount: number) => whole<Grams>(amount);
export const addYen = (a: Yen, b: Yen) => (a + b) as Yen;
