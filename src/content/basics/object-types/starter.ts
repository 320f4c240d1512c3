export type Dish = { name: string };

export type Order = { boxes: number };

export function total(order: Order): number {
  return order.boxes;
}
