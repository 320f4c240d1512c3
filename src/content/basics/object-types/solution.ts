export type Dish = { name: string; price: number };

export type Order = {
  dish: Dish;
  boxes: number;
  fee?: number;
  note?: string;
};

export function total(order: Order): number {
  const fee = order.fee ?? 300;
  return order.dish.price * order.boxes + fee;
}
