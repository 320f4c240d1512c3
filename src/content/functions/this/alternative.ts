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
