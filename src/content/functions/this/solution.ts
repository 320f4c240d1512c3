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

export const onOrder = (yen: number) => basket.add(yen);
