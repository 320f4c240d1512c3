export interface Order {
  id: number;
  ward: string;
  guests: number;
  yen: number;
  status: 'placed' | 'cooking' | 'delivered';
}

export type NewOrder = Order;
export type Patch = Order;
export type OpenStatus = Order['status'];

export function toSlip(order: Order): Order {
  return order;
}
