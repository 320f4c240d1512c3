// @answer written another way
export interface Order {
  readonly ward: string;
  readonly boxes: number;
  readonly price: number;
  readonly discount?: number;
}
type Orders = readonly Order[];

export const cost = ({ boxes, price, discount = 0 }: Order, fee?: number) =>
  boxes * price - discount + (fee ?? 300);

export function takings(orders: Orders) {
  let sum = 0;
  for (const order of orders) sum += cost(order);
  return sum;
}

export function split(orders: Orders, test: (order: Order) => boolean): readonly [Orders, Orders] {
  const yes: Order[] = [];
  const no: Order[] = [];
  for (const order of orders) (test(order) ? yes : no).push(order);
  return [yes, no];
}

export function boxesFor(orders: Orders, ...wards: readonly string[]) {
  let boxes = 0;
  for (const order of orders) if (wards.includes(order.ward)) boxes += order.boxes;
  return boxes;
}

// @answer written from the task alone
export type Order = { ward: string; boxes: number; price: number; discount?: number };

export const cost = (order: Order, fee?: number) =>
  order.boxes * order.price - (order.discount ?? 0) + (fee ?? 300);

export const takings = (orders: readonly Order[]) =>
  orders.reduce((sum, order) => sum + cost(order), 0);

export function split(
  orders: readonly Order[],
  test: (order: Order) => boolean,
): readonly [yes: readonly Order[], no: readonly Order[]] {
  return [orders.filter(test), orders.filter((order) => !test(order))];
}

export function boxesFor(orders: readonly Order[], ...wards: readonly string[]) {
  let boxes = 0;
  for (const order of orders) {
    if (wards.includes(order.ward)) boxes += order.boxes;
  }
  return boxes;
}
