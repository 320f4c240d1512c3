// @answer avoids `this`, so that nothing is refused
type Basket = {
  total: number;
  add(yen: number): void;
  addAll(prices: number[]): void;
};

export const basket: Basket = {
  total: 0,
  add(yen) {
    basket.total += yen;
  },
  addAll(prices) {
    prices.forEach((yen) => this.add(yen));
  },
};

export const onOrder = (yen: number) => basket.add(yen);

// @answer replaces the total in `addAll`
type Basket = {
  total: number;
  add(this: Basket, yen: number): void;
  addAll(prices: number[]): void;
};

export const basket: Basket = {
  total: 0,
  add(yen) {
    this.total += yen;
  },
  addAll(prices) {
    this.total = prices.reduce((sum, yen) => sum + yen, 0);
  },
};

export const onOrder = (yen: number) => basket.add(yen);

// @answer asserts that `add` needs no basket
type Basket = {
  total: number;
  add(this: Basket, yen: number): void;
  addAll(prices: number[]): void;
};

export const basket: Basket = {
  total: 0,
  add(yen) {
    this.total += yen;
  },
  addAll(prices) {
    prices.forEach((yen) => this.add(yen));
  },
};

export const onOrder = basket.add as (yen: number) => void;

// @answer accepts any object for `this`
type Basket = {
  total: number;
  add(this: object, yen: number): void;
  addAll(prices: number[]): void;
};
export const basket: Basket = {
  total: 0,
  add(yen) {
    basket.total += yen;
  },
  addAll(prices) {
    for (const yen of prices) this.add(yen);
  },
};
export const onOrder = basket.add.bind(basket);
