export interface Order {
  id: number;
  ward: string;
  guests: number;
  yen: number;
  status: 'placed' | 'cooking' | 'delivered';
}

export type NewOrder = Omit<Order, 'id'>;
export type Patch = Partial<NewOrder>;
export type OpenStatus = Exclude<Order['status'], 'delivered'>;

export function toSlip(order: Order): Pick<Order, 'ward' | 'guests'> {
  return { ward: order.ward, guests: order.guests };
}
