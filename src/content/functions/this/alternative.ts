function add(this: { total: number }, yen: number) {
  this.total += yen;
}

export const basket = {
  total: 0,
  add,
  addAll(prices: number[]) {
    for (const yen of prices) add.call(this, yen);
  },
};

export const onOrder = add.bind(basket);

// @answer written from the task alone
interface Basket {
  total: number;
  add: (this: Basket, yen: number) => void;
  addAll(this: Basket, prices: readonly number[]): void;
}

export const basket: Basket = {
  total: 0,
  add(yen) {
    this.total += yen;
  },
  addAll(prices) {
    prices.forEach(this.add, this);
  },
};

export const onOrder = basket.add.bind(basket);
