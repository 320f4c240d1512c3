type Basket = {
  total: number;
  add(yen: number): void;
  addAll(prices: number[]): void;
};

export const basket: Basket = {
  total: 0,
  add(yen) {
    this.total += yen;
  },
  addAll(prices) {
    prices.forEach(function (yen) {
      this.add(yen);
    });
  },
};

export const onOrder = basket.add;
