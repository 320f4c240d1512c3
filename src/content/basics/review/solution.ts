export type Order = {
  ward: string;
  boxes: number;
  price: number;
  discount?: number;
};

export function cost(order: Order, fee = 300): number {
  const discount = order.discount ?? 0;
  return order.boxes * order.price - discount + fee;
}

export function takings(orders: readonly Order[]): number {
  return orders.reduce((sum, order) => sum + cost(order), 0);
}

export function split(
  orders: readonly Order[],
  test: (order: Order) => boolean,
): [Order[], Order[]] {
  const passed = orders.filter((order) => test(order));
  const others = orders.filter((order) => !test(order));
  return [passed, others];
}

export function boxesFor(
  orders: readonly Order[],
  ...wards: string[]
): number {
  return orders
    .filter((order) => wards.includes(order.ward))
    .reduce((sum, order) => sum + order.boxes, 0);
}
