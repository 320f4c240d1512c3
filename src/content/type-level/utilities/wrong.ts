// @answer returns the whole order under a narrower type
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
  return order;
}

// @answer keeps `id` in `Patch`
export interface Order {
  id: number;
  ward: string;
  guests: number;
  yen: number;
  status: 'placed' | 'cooking' | 'delivered';
}

export type NewOrder = Omit<Order, 'id'>;
export type Patch = Partial<Order>;
export type OpenStatus = Exclude<Order['status'], 'delivered'>;

export function toSlip(order: Order): Pick<Order, 'ward' | 'guests'> {
  return { ward: order.ward, guests: order.guests };
}

// @answer writes out the open statuses
export interface Order {
  id: number;
  ward: string;
  guests: number;
  yen: number;
  status: 'placed' | 'cooking' | 'delivered';
}

export type NewOrder = Omit<Order, 'id'>;
export type Patch = Partial<NewOrder>;
export type OpenStatus = 'placed' | 'cooking';

export function toSlip(order: Order): Pick<Order, 'ward' | 'guests'> {
  return { ward: order.ward, guests: order.guests };
}

// @answer writes out `NewOrder`
export interface Order {
  id: number;
  ward: string;
  guests: number;
  yen: number;
  status: 'placed' | 'cooking' | 'delivered';
}

export type NewOrder = {
  ward: string;
  guests: number;
  yen: number;
  status: 'placed' | 'cooking' | 'delivered';
};
export type Patch = Partial<NewOrder>;
export type OpenStatus = Exclude<Order['status'], 'delivered'>;

export function toSlip(order: Order): Pick<Order, 'ward' | 'guests'> {
  return { ward: order.ward, guests: order.guests };
}
