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
